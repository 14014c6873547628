import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LazyItem } from "./long-list.ts";
import { child, parseXml } from "./xml.ts";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';
const ROWS = [
  '<row r="1" a:dy="0.25"><c r="A1" s="1" t="s"><v>0</v></c><c r="B1"/><c><f t="shared" si="0">A1&gt;2</f><v>1.5</v></c></row>',
  `\r\n <row r='2' >\n <c t="inlineStr"><is><t xml:space="preserve"> é &amp;&#x1F600;&#10;\r\n😀 and a long tail</t></is></c>\t</row>`,
  '<row/><row ht="a\tb&#9;&quot;>"><c><v></v></c></row>',
].join("");
const SHEET = `${HEAD}<worksheet xmlns="${MAIN}" xmlns:a="urn:a"><cols/><sheetData>${ROWS} </sheetData><after/></worksheet>`;
const DOCUMENTS = [
  SHEET,
  SHEET.replace(/<(\/?)(?=\w)/g, "<$1x:").replace('xmlns="', 'xmlns:x="'),
  SHEET.replace('xmlns:a="urn:a"', 'xmlns:a="urn:a" xmlns:b="urn:a"'),
  SHEET.replace('version="1.0"', 'version="1.1"'),
  SHEET.replace("<cols/>", `<!-- <sheetData>${ROWS} -->`),
  `\ufeff${HEAD}<sst xmlns="${MAIN}" count="2"><si><t>a&lt;</t></si>\n<si><r><rPr><b/><sz val="9"/></rPr><t>ü</t></r></si></sst>`,
];
const PIECES = [
  ..."<>&;/=\"' \t\r\n:#x0-._é\0\x01\x7f\x85\u2028\ufeff\ufffe\uffff",
  ...`]]> <![CDATA[<]]> <![CDATA[</row>]]> <!--</row>--> <!-- --> <?p?> <!DOCTYPE> <row> </row> <row/> <c> </c> <c/> <si> </si>
    <sheetData> </sheetData> <other/> <z:c/> <a:c/> &amp; &amp &nbsp; &constructor; &#0; &#13; &#65; &#065; &#X41; &#x; &#xD800;
    &#xFFFE; &#x110000; &#99999999999999999999; &#1e1;`.split(/\s+/),
  ...[
    'r="9"',
    'z:r="1"',
    'b:dy="1"',
    'a:dy="1"',
    'xmlns="urn:o"',
    'xmlns:a="urn:o"',
    '__proto__="1"',
    "1a='1'",
    "k = '1'",
  ].map((attribute) => ` ${attribute}`),
].map((piece) => Buffer.from(piece));
const BROKEN_UTF8 = [Buffer.from([0xff]), Buffer.from([0xc3]), Buffer.from([0xed, 0xa0, 0x80])];

const plain = ({ name, attributes, text, children }) => [name, { ...attributes }, text, children.map(plain)];

function outcome(bytes, options) {
  try {
    return JSON.stringify(plain(parseXml(bytes, "part.xml", options)));
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

/** Gives whether saxes accepts the bytes. The second lazy reading relies on what the first remembers. */
function expectAgreement(bytes, verbatim) {
  const wanted = outcome(bytes, { scan: false, verbatim });
  for (const lazy of [true, false, true]) {
    const found = outcome(bytes, { scan: true, lazy, verbatim });
    if (found !== wanted) expect(found, bytes.toString()).toBe(wanted);
  }
  return wanted.startsWith("[");
}

const spliced = (bytes, at, cut, piece) => Buffer.concat([bytes.subarray(0, at), piece, bytes.subarray(at + cut)]);

describe("the scanner gives the tree or the refusal that saxes gives", () => {
  it("over mutated documents", () => {
    const piece = fc.constantFrom(Buffer.alloc(0), ...PIECES, ...BROKEN_UTF8);
    const mutation = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 0, 1, 2, 7), fc.noBias(piece));
    const verdicts = { true: 0, false: 0 };
    const property = fc.property(
      fc.constantFrom(...DOCUMENTS),
      fc.array(mutation, { maxLength: 3 }),
      fc.boolean(),
      (document, mutations, verbatim) => {
        const mutate = (bytes, [at, cut, insert]) => spliced(bytes, at % bytes.length, cut, insert);
        verdicts[expectAgreement(mutations.reduce(mutate, Buffer.from(document)), verbatim)]++;
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
  });

  it.each([0, 2, 3])("with each piece in each kind of place in document %i", (index) => {
    const bytes = Buffer.from(DOCUMENTS[index]);
    for (const before of [
      '<row r="1"',
      ' a:dy="0.25"',
      '0.25"',
      '<c r="B1"',
      "1.5</v>",
      "></c></row>",
      "<row/>",
      '><c r="A1"',
    ]) {
      for (const piece of PIECES) expectAgreement(spliced(bytes, bytes.indexOf(before), 0, piece), false);
    }
  });
});

it("scans plain rows, and goes on after one that it leaves to saxes", () => {
  const scanned = (text) =>
    child(parseXml(Buffer.from(text), "part.xml", { scan: true, lazy: true }), "sheetData").children.map(
      (row) => row instanceof LazyItem,
    );
  expect(scanned(DOCUMENTS[0])).toEqual([true, true, true, true]);
  expect(scanned(DOCUMENTS[1])).toEqual([true, true, true, true]);
  expect(scanned(SHEET.replace(" é ", "<![CDATA[é]]>"))).toEqual([true, false, true, true]);
});

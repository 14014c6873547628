import { type XtlError, xtlError } from "../../errors.ts";
import { decodeStrictly } from "../../ooxml/xml/parse.ts";
import { loadCodePage } from "./code-page.ts";

/** Names that people use and the Encoding Standard lacks. */
const ALIASES = new Map(
  Object.entries({ 932: "shift_jis", 936: "gbk", 949: "euc-kr", uhc: "euc-kr", 950: "big5", 65001: "utf-8" }),
);

/**
 * The text of a file, or nothing if it is binary. A byte-order mark decides, then `encoding`, then what the bytes show.
 */
export async function decodeText(bytes: Uint8Array, what: string, encoding?: string): Promise<string | undefined> {
  const named = encoding === undefined ? undefined : standardName(encoding);
  const known = markedEncoding(bytes) ?? named ?? wideEncoding(bytes);
  if (!known?.startsWith("utf-16") && !known?.startsWith("utf-32") && isBinary(bytes)) return undefined;
  const text = await decodeAs(bytes, known ?? "utf-8");
  // A tool that adds a byte-order mark may add it to a file that has one.
  if (text !== undefined) return /^\ufeff/.test(text) ? text.replace(/^\ufeff+/, "") : text;
  if (known) throw undecodable(`The ${what} is not valid ${known} text, or is cut short`);

  const western = decodeStrictly(bytes, "windows-1252");
  const stranger = strangeText(western);
  if (stranger === undefined) return western;
  const line = western.slice(0, stranger).split(/\r\n?|\n/).length;
  throw undecodable(`The ${what} is not UTF-8, and line ${line} does not look like Windows-1252`);
}

const undecodable = (fault: string): XtlError =>
  xtlError(
    "xl3/source/invalid-text",
    `${fault}; save it as UTF-8, or name its encoding with --encoding (option encoding), such as cp949, shift_jis, gbk or windows-1251`,
  );

function standardName(encoding: string): string {
  const label = encoding.trim().toLowerCase();
  const page = label.replace(/^(cp|ms|windows)-?/, "");
  const dashed = label.replaceAll("_", "-").replace(/-sig$/, "");
  for (const each of [ALIASES.get(page), label, dashed, dashed.replace(/-(?=[^-]*$)/, ""), `windows-${page}`]) {
    try {
      if (each !== undefined) return new TextDecoder(each).encoding;
    } catch {}
  }
  const message = `Unknown encoding "${encoding}"; use a name such as utf-8, windows-1250, cp949, shift_jis or gbk`;
  throw xtlError("xl3/options/invalid", message);
}

export function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  return a === 0xfe && b === 0xff ? "utf-16be" : undefined;
}

/** Unmarked UTF-16 shows in its delimiters, digits and line ends, whose other byte is zero. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 20, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 4096);
  return sample.filter((byte) => byte < 9).length > 1 + sample.length / 50;
}

async function decodeAs(bytes: Uint8Array, encoding: string): Promise<string | undefined> {
  // Node's own decoder silently garbles the 8,822 syllables that CP949 adds to EUC-KR.
  if (encoding === "euc-kr") return (await loadCodePage(949))?.(bytes);
  try {
    if (!encoding.startsWith("utf-32")) return decodeStrictly(bytes, encoding);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const point = (i: number): string => String.fromCodePoint(view.getUint32(4 * i, encoding === "utf-32le"));
    return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) => point(i)).join("");
  } catch {
    return undefined;
  }
}

/** Signs of another script, or of damaged UTF-8, in bytes that were read as Windows-1252. */
const STRANGE = new RegExp(
  [
    // Bytes that it leaves unassigned.
    "[\\x81\\x8d\\x8f\\x90\\x9d]",
    // Western words do not run to four accented letters.
    "[^\\0-\\x7f\\xa0€•–—…·]{4}",
    // The lead bytes of kana in Shift JIS.
    "[‚ƒ].[‚ƒ]",
    // An accented letter, or a typographic sign, in UTF-8.
    "[ÂÃ][\\xa0-\\xbf]|â€",
  ].join("|"),
);

const strangeText = (text: string): number | undefined => STRANGE.exec(text)?.index;

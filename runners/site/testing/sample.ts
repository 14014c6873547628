// A small corpus, and real reports of two made-up ports over it. Each template is its fixture's expected output.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { runConformance } from "../../index.ts";

/** Text that would close a tag, an attribute and a script if it were taken for markup. */
export const MARKUP = `</script>"'><img src=x onerror="document.title='broken'"><b>&amp;`;
export const ODD_NAME = `004-<i>odd & "name" #1?%20`;

const FIXTURES = {
  "001-plain": { rules: ["sample.one"], tags: ["basic"] },
  "002-total": { rules: ["sample.one", "sample.one-more"], tags: ["sums"] },
  "003-package": { rules: ["sample.one-more"], tags: ["basic"], comparison_stage: 2 },
  [ODD_NAME]: { rules: ["sample.odd"], tags: ["odd"], level: "extension", description: MARKUP },
};

async function workbook(rows) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("<u>Report&").addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const rowsWith = (total) => [
  ["Item", "Amount", MARKUP],
  ["{{ [Item] }}", 5, { text: "link", hyperlink: "javascript:document.title='broken'" }],
  ["Total", total],
];

export async function writeSampleCorpus(folder) {
  const expected = await workbook(rowsWith(12));
  for (const [name, meta] of Object.entries(FIXTURES)) {
    const dir = join(folder, name);
    mkdirSync(dir, { recursive: true });
    const all = { description: `Checks ${name}.`, spec_section: "sample", spec_version: "0.1", ...meta };
    const lines = Object.entries({ ...all, inputs: [{ name: "fixture", value: name }] });
    writeFileSync(join(dir, "meta.yaml"), lines.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join(""));
    for (const file of ["template.xlsx", "expected.xlsx"]) writeFileSync(join(dir, file), expected);
    writeFileSync(join(dir, "data.xlsx"), await workbook([["Item"], ["only in the data"]]));
  }
}

export function runRight(fixtureDir, options = {}) {
  const convert = (template) => [{ filename: "out.xlsx", data: template }];
  return runConformance({ convert, fixtureDir, implementation: "right", version: "1.0", ...options });
}

/** Writes the total as text in one fixture, and crashes in another. */
export function runWrong(fixtureDir, options = {}) {
  async function convert(template, _, { inputs }) {
    if (inputs.fixture === ODD_NAME) throw new Error(MARKUP);
    return [{ filename: "out.xlsx", data: inputs.fixture === "002-total" ? await workbook(rowsWith("12")) : template }];
  }
  return runConformance({ convert, fixtureDir, implementation: `../${MARKUP}`, version: MARKUP, ...options });
}

import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { messageOf } from "../../errors.ts";
import { readBytes, readText } from "../../files.ts";
import { compareWorkbooks, openWorkbook } from "../../judge/index.ts";
import { buildWorkbook } from "../source/build.ts";
import { hasSetting, parseSource, type SheetSource, SourceError } from "../source/parse.ts";
import { workbooksIn } from "./files.ts";
import { error, type Finding, type Subject, whole } from "./finding.ts";

/** Checks that `source.txt` can be built, and that the fixture's workbooks are what it builds. */
export async function checkSource({ dir, meta, at }: Subject): Promise<Finding[]> {
  const file = join(dir, "source.txt");
  if (!existsSync(file)) return [];
  const findings: Finding[] = [];
  const stale = (path: string, why: string): void => {
    findings.push(error(whole(path), `it is stale: ${why}; build it again with npm run fixtures`));
  };
  try {
    const { workbooks, formulas } = parseSource(readText(file));
    for (const [name, sheets] of workbooks) {
      const why = await differenceFrom(sheets, join(dir, name));
      if (why) stale(join(dir, name), why);
    }
    for (const path of workbooksIn(dir)) {
      if (!workbooks.has(relative(dir, path).replaceAll("\\", "/"))) stale(path, "source.txt has no such workbook");
    }
    if (formulas.length > 0 !== Boolean(meta.verified_by?.includes("excel-formulas"))) {
      findings.push(error(at("verified_by"), "excel-formulas and a formulas section in source.txt must go together"));
    }
  } catch (cause) {
    findings.push(error({ file, line: cause instanceof SourceError ? cause.line : 1 }, messageOf(cause)));
  }
  return findings;
}

/** Compares by meaning where the bytes differ, since another version of the builder may have written the file. */
async function differenceFrom(sheets: SheetSource[], path: string): Promise<string | undefined> {
  const built = await buildWorkbook(sheets);
  if (!existsSync(path)) return "source.txt has it, but it is missing";
  const bytes = readBytes(path);
  if (Buffer.compare(bytes, built) === 0) return undefined;
  // An unsound workbook has a finding of its own.
  const stored = await openWorkbook(bytes).catch(() => undefined);
  // LibreOffice adds defaults of its own, so only its cells can be compared.
  const stage = hasSetting(sheets, "saved-by-libreoffice") ? 1 : 2;
  const [first] = stored ? compareWorkbooks(await openWorkbook(built), stored, { stage, form: "resolved" }) : [];
  return first && `it differs from source.txt (${first.message})`;
}

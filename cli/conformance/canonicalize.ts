import { kitError } from "../../runners/errors.ts";
import { formOf, parseFlags, usageError } from "../../runners/flags.ts";
import { canonicalParts } from "../../runners/judge/index.ts";
import { openFile } from "../../runners/judge/open-file.ts";
import { serialize } from "../../runners/judge/xml.ts";
import { print } from "../../runners/report/output.ts";

const HELP = `Usage: xtl conformance canonicalize FILE.xlsx [options]

Prints a workbook as Stage 2 sees it: a JSON object of each part's canonical text.
Two workbooks are equal in a form when these are.

  --part=NAME              print only that part, as plain text
  --canonical-form=FORM    published (the default) or resolved`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { part: { type: "string" }, "canonical-form": { type: "string" } }, HELP);
  if (!parsed) return 0;
  const [file, ...extra] = parsed.positionals;
  if (!file || extra.length > 0) throw usageError("canonicalize takes one workbook; see --help");
  const form = formOf(parsed.values["canonical-form"]);
  const workbook = await openFile(file);
  const parts = canonicalParts(workbook, form);
  const { part } = parsed.values;
  if (part === undefined) {
    const texts = Object.fromEntries([...parts].map(([name, { tree }]) => [name, serialize(tree)]));
    await print(`${JSON.stringify(texts, null, 2)}\n`);
    return 0;
  }
  // A worksheet may also be asked for by the name that it has in the zip.
  const sheet = workbook.sheets.find((each) => each.part === part)?.name;
  const found = parts.get(part) ?? [...parts.values()].find((each) => sheet !== undefined && each.sheet === sheet);
  if (!found)
    throw kitError("xl3/options/invalid", `${file} has no part "${part}"; it has ${[...parts.keys()].join(", ")}`);
  await print(`${serialize(found.tree)}\n`);
  return 0;
}

import { COMPARISON_FLAGS, formOf, parseFlags, stageOf, usageError } from "../runners/flags.ts";
import { compareWorkbooks } from "../runners/judge/index.ts";
import { openFile } from "../runners/judge/open-file.ts";
import { printable } from "../runners/report/printable.ts";

const HELP = `Usage: xtl diff EXPECTED.xlsx ACTUAL.xlsx [options]

Compares two workbooks as the conformance judge does. Exits 0 if they are equal, 1 if they differ
or one cannot be read, 2 for bad usage.

  --comparison-stage=1|2   1 compares sheets and cells (the default); 2 compares the packages too
  --canonical-form=FORM    Stage 2 in the published form, or in the resolved form, which ignores
                           how each writer spells styles, strings and relationships; implies Stage 2
  --json                   print every difference as JSON`;

const MAX_LINES = 100;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { ...COMPARISON_FLAGS, json: { type: "boolean" } }, HELP);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  const [expected, actual, ...extra] = positionals;
  if (!expected || !actual || extra.length > 0) throw usageError("xtl diff takes two workbooks; see --help");
  const form = formOf(values["canonical-form"]);
  const stage = stageOf(values["comparison-stage"]) ?? (form ? 2 : 1);
  if (form && stage === 1) throw usageError("--canonical-form belongs to Stage 2; drop it or --comparison-stage=1");

  const differences = compareWorkbooks(await openFile(expected), await openFile(actual), { stage, form });
  if (values.json) console.log(JSON.stringify({ equal: differences.length === 0, differences }, null, 2));
  else {
    for (const { message } of differences.slice(0, MAX_LINES)) console.log(printable(message));
    const verdict = differences.length === 0 ? "Equal" : `${differences.length} difference(s)`;
    const cut = differences.length > MAX_LINES ? `; the first ${MAX_LINES} are shown, and --json prints all` : "";
    console.log(`${verdict} at Stage ${stage}${stage === 2 ? `, ${form ?? "published"} form` : ""}${cut}`);
  }
  return differences.length === 0 ? 0 : 1;
}

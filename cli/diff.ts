import type { Difference } from "../bindings/typescript/index.ts";
import { COMPARISON_FLAGS, formOf, parseFlags, stageOf, usageError } from "../runners/flags.ts";
import type { Finding } from "../runners/judge/compare-cells.ts";
import { findings } from "../runners/judge/index.ts";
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
const BATCH = 200;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { ...COMPARISON_FLAGS, json: { type: "boolean" } }, HELP);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  const [expected, actual, ...extra] = positionals;
  if (!expected || !actual || extra.length > 0) throw usageError("xtl diff takes two workbooks; see --help");
  const form = formOf(values["canonical-form"]);
  const stage = stageOf(values["comparison-stage"]) ?? (form ? 2 : 1);
  if (form && stage === 1) throw usageError("--canonical-form belongs to Stage 2; drop it or --comparison-stage=1");

  const differences = findings(await openFile(expected), await openFile(actual), { stage, form });
  const comparison = `Stage ${stage}${stage === 2 ? `, ${form ?? "published"} form` : ""}`;
  const isEqual = values.json ? await printJson(differences) : printLines(differences, comparison);
  return isEqual ? 0 : 1;
}

function printLines(differences: Iterable<Finding>, comparison: string): boolean {
  const lines: string[] = [];
  let count = 0;
  for (const finding of differences) if (++count <= MAX_LINES) lines.push(printable(finding().message));
  const verdict = count === 0 ? "Equal" : `${count} difference(s)`;
  const cut = count > MAX_LINES ? `; the first ${MAX_LINES} are shown, and --json prints all` : "";
  console.log([...lines, `${verdict} at ${comparison}${cut}`].join("\n"));
  return count === 0;
}

/** Prints one document, a batch of its list at a time. */
async function printJson(differences: Iterable<Finding>): Promise<boolean> {
  // Loaded here, since it brings every report format with it.
  const { print } = await import("../runners/report/output.ts");
  const document = (list: Difference[]) => JSON.stringify({ equal: list.length === 0, differences: list }, null, 2);
  const ending = "\n  ]\n}";
  let isEqual = true;
  for (const batch of batches(differences)) {
    const text = document(batch.map((finding) => finding())).slice(0, -ending.length);
    await print(isEqual ? text : `,${text.slice(text.indexOf("[") + 1)}`);
    isEqual = false;
  }
  await print(`${isEqual ? document([]) : ending}\n`);
  return isEqual;
}

function* batches<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

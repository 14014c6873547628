import { relative } from "node:path";
import { lintCorpus } from "../../runners/authoring/lint/index.ts";
import { parseFlags, usageError } from "../../runners/flags.ts";
import { print } from "../../runners/report/output.ts";
import { oneLine } from "../../runners/report/printable.ts";

const HELP = `Usage: xtl conformance lint [--fixture-dir=DIR]

Checks each fixture's meta.yaml, files, rule ids, codes, size and provenance, and looks for duplicates.
Prints each finding as FILE:LINE, and exits with 1 if one is an error.

  --fixture-dir=DIR   the corpus (default: the bundled one)`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { "fixture-dir": { type: "string" } }, HELP);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  if (positionals.length > 0) throw usageError(`lint takes only flags; try --fixture-dir=${positionals[0]}`);
  const { fixtures, findings } = await lintCorpus(values["fixture-dir"]);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const lines = findings.map(({ file, line, severity, message }) =>
    oneLine(`${relative(".", file)}:${line}: ${severity}: ${message}`),
  );
  lines.push(`${fixtures} fixture(s), ${errors} error(s), ${findings.length - errors} warning(s)`);
  await print(`${lines.join("\n")}\n`);
  return Number(errors > 0);
}

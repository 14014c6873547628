import { parseFlags, usageError } from "../../runners/flags.ts";
import { mergeReports } from "../../runners/report/merge.ts";
import { OUTPUT_FLAGS, OUTPUT_HELP, reportWriter } from "../../runners/report/output.ts";
import { readReports } from "../../runners/report/read.ts";
import { exitCode } from "../../runners/report/summary.ts";

const HELP = `Usage: xtl conformance merge REPORT.json... [options]

Joins the JSON reports of \`run --shard=I/N\` into one, and exits as the whole run would have.
Every shard must be there. Given one whole report, it only changes the format.

${OUTPUT_HELP}`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, OUTPUT_FLAGS, HELP);
  if (!parsed) return 0;
  if (parsed.positionals.length === 0) throw usageError("merge takes one or more reports; see --help");
  const write = reportWriter(parsed.values);
  const merged = mergeReports(readReports(parsed.positionals));
  await write(merged);
  return exitCode(merged);
}

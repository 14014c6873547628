import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { kitError } from "../../runners/errors.ts";
import { parseFlags, usageError } from "../../runners/flags.ts";
import { changesBetween } from "../../runners/report/changes.ts";
import { reasonOf, titleOf } from "../../runners/report/describe.ts";
import { indented, oneLine } from "../../runners/report/printable.ts";
import { readReports } from "../../runners/report/read.ts";

const HELP = `Usage: xtl conformance diff OLD.json NEW.json

Compares two JSON reports. Exits 1 if a fixture that passed in OLD fails or is skipped in NEW.
Files that hold several zones are compared zone by zone. To compare two workbooks, use \`xtl diff\`.`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, {}, HELP);
  if (!parsed) return 0;
  const [oldPath, newPath, ...extra] = parsed.positionals;
  if (!oldPath || !newPath || extra.length > 0) throw usageError("diff takes two reports; see --help");
  const [olds, news] = [readReports([oldPath]), readReports([newPath])];
  const regressions = news.map((after) => {
    const before = olds.length === 1 ? olds[0] : olds.find(({ timezone }) => timezone.name === after.timezone.name);
    if (!before)
      throw kitError("xl3/corpus/invalid", `${oldPath} has no run in ${after.timezone.name} to compare with`);
    return printChanges(before, after);
  });
  return Number(regressions.some((count) => count > 0));
}

function printChanges(before: Report, after: Report): number {
  const { regressed, fixed, newlyFailing, dropped } = changesBetween(before, after);
  const list = (label: string, results: FixtureResult[], withReason = false) => {
    for (const result of results) {
      console.log(`${label.padEnd(9)} ${oneLine(result.fixture)}`);
      if (withReason) console.log(indented(reasonOf(result), "          "));
    }
  };
  console.log(oneLine(`${titleOf(before)} -> ${titleOf(after)}`));
  if (before.corpus.digest !== after.corpus.digest)
    console.log("The corpus changed between the runs: its digests differ.");
  list("REGRESSED", regressed, true);
  list("NEW FAIL", newlyFailing, true);
  list("FIXED", fixed);
  list("NOT RUN", dropped);
  console.log(
    `${regressed.length} regressed, ${fixed.length} fixed, ${newlyFailing.length} new and failing, ${dropped.length} no longer run`,
  );
  return regressed.length;
}

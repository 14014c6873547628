import { CORPUS_FLAGS, CORPUS_HELP, narrowingOf } from "../../runners/corpus/flags.ts";
import { loadCorpus } from "../../runners/corpus/load.ts";
import { levelOf, selectFixtures } from "../../runners/corpus/select.ts";
import { parseFlags, usageError } from "../../runners/flags.ts";
import { print } from "../../runners/report/output.ts";
import { oneLine, table } from "../../runners/report/printable.ts";

const HELP = `Usage: xtl conformance list [options]

Lists the fixtures that \`run\` would take with the same options: name, level, stage and description.

${CORPUS_HELP}
  --json                   print each one's name and meta.yaml as JSON`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { ...CORPUS_FLAGS, json: { type: "boolean" } }, HELP);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  if (positionals.length > 0) throw usageError(`list takes only flags; try --only='${positionals[0]}'`);
  const narrowing = narrowingOf(values);
  const entries = selectFixtures(loadCorpus(values["fixture-dir"]).fixtures, narrowing).map((fixture) => ({
    fixture: fixture.name,
    level: levelOf(fixture),
    comparison_stage: 1,
    ...fixture.meta,
    error: "problem" in fixture ? fixture.problem : undefined,
  }));
  const rows = entries.map(({ fixture, level, comparison_stage, description = "", error }) =>
    [fixture, level, `stage ${comparison_stage}`, error ? `BROKEN: ${error}` : description].map(oneLine),
  );
  await print(`${values.json ? JSON.stringify(entries, null, 2) : table(rows)}\n`);
  return Number(entries.some(({ error }) => error));
}

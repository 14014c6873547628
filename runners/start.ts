// npm start: the corpus on three runtimes in three zones, then the site.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { CORPUS_FLAGS, CORPUS_HELP, narrowingOf } from "./corpus/flags.ts";
import { loadCorpus } from "./corpus/load.ts";
import { selectFixtures } from "./corpus/select.ts";
import { removeEarlier } from "./files.ts";
import { COMPARISON_FLAGS, formOf, modeOf, parseFlags, stageOf, usageError } from "./flags.ts";
import { main } from "./main.ts";
import { execute, type MatrixRun } from "./matrix.ts";
import { tallyOf } from "./report/describe.ts";
import { indented, oneLine, table } from "./report/printable.ts";
import { exitCode, isUnexpected } from "./report/summary.ts";
import { resultText } from "./report/text.ts";
import { RUNTIMES } from "./runtime.ts";
import { publishSite } from "./site/publish.ts";
import { ZONES } from "./zone.ts";

const HELP = `Usage: npm start -- [options]

Runs the corpus against this package's engine on ${RUNTIMES.join(", ")}, each in ${ZONES.join(", ")}.
Writes the nine reports and their site. Exits 1 if a fixture fails or a run cannot prove its zone.

${CORPUS_HELP}
  --comparison-stage=1|2   the highest stage (2)
  --canonical-form=FORM    resolved compares every Stage 2 fixture in the cross-writer form
  --mode=strict|default    one mode for every fixture
  --out=DIR                where the reports and the site go (report)`;

const MAX_FAILURES_SHOWN = 20;

await main(async (args) => {
  const parsed = parseFlags(
    args,
    { ...CORPUS_FLAGS, ...COMPARISON_FLAGS, mode: { type: "string" }, out: { type: "string" } },
    HELP,
  );
  if (!parsed) return 0;
  const { out = "report", ...values } = parsed.values;
  if (parsed.positionals.length > 0)
    throw usageError(`unexpected "${parsed.positionals[0]}"; a corpus is given as --fixture-dir=DIR`);
  const [stage = 2] = [stageOf(values["comparison-stage"]), formOf(values["canonical-form"]), modeOf(values.mode)];
  const corpus = loadCorpus(values["fixture-dir"]);
  const count = selectFixtures(corpus.fixtures, narrowingOf(values)).length;
  const flags = Object.entries(values).flatMap(([flag, value]) => [value].flat().map((each) => `--${flag}=${each}`));

  const runs = RUNTIMES.flatMap((runtime) =>
    ZONES.map((zone): MatrixRun => {
      const path = join(out, `${runtime}-${zone.replaceAll("/", "-")}.json`);
      return { runtime, zone, path, progress: 0 };
    }),
  );
  for (const path of [...runs.map((run) => run.path), join(out, "index.html")]) removeEarlier(path);
  console.log(
    `Running ${count} fixtures of ${corpus.info.name} (${corpus.info.version}) at Stage ${stage}, ${runs.length} times\n`,
  );
  await executeAll(runs, flags);
  printFailures(runs);
  console.log(`\n${matrix(runs)}\n`);

  const reports = runs.flatMap(({ report }) => report ?? []);
  if (reports.length < runs.length) {
    for (const { path, report } of runs) if (!report) removeEarlier(path);
    console.log(`${runs.length - reports.length} of ${runs.length} runs gave no report, so there is no site.`);
    return 1;
  }
  console.log(
    `Reports: ${join(out, "*.json")}\nSite:    ${await publishSite(reports, out, { fixtureDir: corpus.dir })}`,
  );
  return exitCode(reports);
});

async function executeAll(runs: MatrixRun[], flags: string[]): Promise<void> {
  const redraw = (text: string) => process.stdout.isTTY && process.stdout.write(`\r\x1b[K${text}`);
  const percent = () => Math.floor((100 * runs.reduce((sum, run) => sum + run.progress, 0)) / runs.length);
  const queue = [...runs];
  let finished = 0;
  const work = async () => {
    for (let run = queue.shift(); run; run = queue.shift()) {
      await execute(run, flags, () => redraw(`${percent()}%`));
      redraw("");
      const offsets = run.report?.timezone.utc_offsets?.map((minutes) => `${minutes < 0 ? "" : "+"}${minutes / 60}`);
      const outcome = run.report ? `${tallyOf(run.report)}; zone proven (UTC${offsets?.join("/")})` : "no report";
      console.log(`[${++finished}/${runs.length}] ${run.runtime.padEnd(4)} ${run.zone.padEnd(16)} ${outcome}`);
      if (run.problem) console.log(indented(run.problem, "      "));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** A failure that several runs share is told once. */
function printFailures(runs: MatrixRun[]): void {
  const places = new Map<string, string[]>();
  for (const { runtime, zone, report } of runs) {
    for (const result of report?.results.filter(isUnexpected) ?? []) {
      const text = resultText({ ...result, stderr: undefined });
      places.set(text, [...(places.get(text) ?? []), `${runtime} ${zone}`]);
    }
  }
  for (const [text, where] of [...places].slice(0, MAX_FAILURES_SHOWN)) {
    console.log(`\n${text}\n      in ${where.length === runs.length ? "every run" : where.join(", ")}`);
  }
  if (places.size > MAX_FAILURES_SHOWN) console.log(`\nand ${places.size - MAX_FAILURES_SHOWN} more, in the reports`);
}

function matrix(runs: MatrixRun[]): string {
  const cell = ({ report }: MatrixRun) => {
    if (!report) return "no report";
    const { passed, total, failed, skipped } = report.summary;
    return `${failed > 0 ? "FAIL" : "ok"} ${passed}/${total}${skipped > 0 ? `, ${skipped} skipped` : ""}`;
  };
  const rows = RUNTIMES.map((runtime) => {
    const own = runs.filter((run) => run.runtime === runtime);
    return [oneLine(`${runtime} ${own.find(({ report }) => report)?.report?.runtime.version ?? ""}`), ...own.map(cell)];
  });
  return table([["", ...ZONES], ...rows]);
}

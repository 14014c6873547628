// Measures the corpus's strength: how many small faults in the engine does it catch? See docs/corpus.md.
//   npm run mutate [-- PATH_PREFIX...]
import { availableParallelism, setPriority } from "node:os";
import { writeWhole } from "../../runners/files.ts";
import { packagePath } from "../../runners/package-path.ts";
import { instrumentEngine, type Mutant, sourceFiles } from "./instrument.ts";
import { Laboratory, LOST } from "./laboratory.ts";
import { formatMutant, formatSummary, type Result, score } from "./report.ts";
import type { Baseline } from "./worker.ts";

const TARGETS = ["engine/language/", "engine/template/", "engine/render/layout"];
const GOAL = 90;

async function tryAll(mutants: Mutant[], baseline: Baseline, laboratories: Laboratory[]): Promise<Result[]> {
  let queue = Object.entries(baseline.fixtures).map(([name, it]) => ({ name, ...it, reached: new Set(it.reached) }));
  console.error(`${mutants.length} mutants, ${queue.length} fixtures`);

  const results: Result[] = [];
  const untried = mutants.values();
  const work = async (laboratory: Laboratory) => {
    for (const mutant of untried) {
      const atLoad = baseline.atLoad.includes(mutant.id);
      const fixtures = queue
        .filter(({ reached }) => atLoad || reached.has(mutant.id))
        .map(({ name, result, messages }) => ({ name, result, messages }));
      const verdict = fixtures.length > 0 ? await laboratory.try({ mutant: mutant.id, atLoad, fixtures }) : undefined;
      const status = verdict?.status ?? "unreached";
      if (status !== "killed" || verdict === LOST)
        console.log(formatMutant(mutant, verdict === LOST ? "hung" : status));
      if (results.push({ mutant, status }) % 200 === 0) console.error(`${results.length} tried`);
      // Neighbouring mutants tend to fall to the same fixture, so it goes first from now on.
      const killer = verdict?.status === "killed" && queue.find(({ name }) => name === verdict.by);
      if (killer) queue = [killer, ...queue.filter((fixture) => fixture !== killer)];
    }
  };
  await Promise.all(laboratories.map(work));
  return results;
}

const prefixes = process.argv.length > 2 ? process.argv.slice(2) : TARGETS;
const paths = sourceFiles(prefixes);
if (paths.length === 0) {
  console.error(`No source file starts with ${prefixes.join(" or ")}. Give prefixes such as ${TARGETS[0]}.`);
  process.exit(2);
}

setPriority(19);
const { script, mutants: all } = await instrumentEngine(paths);
const mutants = all.filter(({ statusReason }) => !statusReason);
const scriptPath = packagePath("out/mutate/engine.cjs");
writeWhole(scriptPath, script);
const first = new Laboratory(scriptPath);
const laboratories = [first, ...Array.from({ length: availableParallelism() - 1 }, () => new Laboratory(scriptPath))];
try {
  const results = await tryAll(mutants, await first.baseline(), laboratories);
  console.log(`\n${formatSummary(results)}\n${all.length - mutants.length} more mutants are excluded`);
  process.exitCode = score(results) >= GOAL ? 0 : 1;
} finally {
  for (const laboratory of laboratories) laboratory.close();
}

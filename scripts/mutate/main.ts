// Measures the corpus's strength: how many small faults in the engine does it catch? See docs/corpus.md.
//   npm run mutate [-- PATH_PREFIX...]
import { setPriority } from "node:os";
import { writeWhole } from "../../runners/files.ts";
import { packagePath } from "../../runners/package-path.ts";
import { instrumentEngine, type Mutant, sourceFiles } from "./instrument.ts";
import { Laboratory, LOST } from "./laboratory.ts";
import { formatSummary, formatSurvivors, type Result, score } from "./report.ts";

const TARGETS = ["engine/language/", "engine/template/", "engine/render/layout"];
const GOAL = 90;

async function tryAll(mutants: Mutant[], laboratory: Laboratory): Promise<Result[]> {
  const baseline = await laboratory.baseline();
  let queue = Object.entries(baseline.fixtures).map(([name, it]) => ({ name, ...it, reached: new Set(it.reached) }));
  console.error(`${mutants.length} mutants, ${queue.length} fixtures`);

  const results: Result[] = [];
  for (const mutant of mutants) {
    const atLoad = baseline.atLoad.includes(mutant.id);
    const fixtures = queue
      .filter(({ reached }) => atLoad || reached.has(mutant.id))
      .map(({ name, result, messages }) => ({ name, result, messages }));
    const verdict = fixtures.length > 0 ? await laboratory.try({ mutant: mutant.id, atLoad, fixtures }) : undefined;
    results.push({ mutant, status: verdict?.status ?? "unreached" });
    if (verdict === LOST) console.error(`${mutant.fileName}:${mutant.location.start.line + 1} hung or crashed`);
    // Neighbouring mutants tend to fall to the same fixture, so it goes first from now on.
    const killer = verdict?.status === "killed" && queue.find(({ name }) => name === verdict.by);
    if (killer) queue = [killer, ...queue.filter((fixture) => fixture !== killer)];
    if (results.length % 200 === 0) console.error(`${results.length} tried, ${score(results).toFixed(1)}% killed`);
  }
  return results;
}

const prefixes = process.argv.length > 2 ? process.argv.slice(2) : TARGETS;
const paths = sourceFiles(prefixes);
if (paths.length === 0) {
  console.error(`No source file starts with ${prefixes.join(" or ")}. Give prefixes such as ${TARGETS[0]}.`);
  process.exit(2);
}

setPriority(19);
const { script, mutants } = await instrumentEngine(paths);
const [scriptPath, survivorsPath] = [packagePath("out/mutate/engine.cjs"), packagePath("out/mutate/survivors.txt")];
writeWhole(scriptPath, script);
const laboratory = new Laboratory(scriptPath);
const results = await tryAll(mutants, laboratory).finally(() => laboratory.close());
writeWhole(survivorsPath, formatSurvivors(results));
console.log(`${formatSummary(results)}\n\nThe mutants that were not killed are in ${survivorsPath}`);
process.exitCode = score(results) >= GOAL ? 0 : 1;

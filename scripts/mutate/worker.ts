// Tries mutants in a process of its own, which can be ended when one of them never returns.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { loadCorpus, type SoundFixture } from "../../runners/corpus/load.ts";
import { levelOf } from "../../runners/corpus/select.ts";
import { type Convert, functionPort } from "../../runners/ports/function.ts";
import type { Outcome, Port } from "../../runners/ports/port.ts";
import { usualMode } from "../../runners/report/scope.ts";
import { jobOf } from "../../runners/run.ts";
import { judgeOutcome } from "../../runners/verdict.ts";

/** What the engine does without a mutant, by fixture. */
export interface Baseline {
  fixtures: Record<string, { result: string; messages: string; reached: string[] }>;
  /** Mutants in code that runs as the engine loads. Any fixture may depend on them. */
  atLoad: string[];
}

export interface Trial {
  mutant: string;
  atLoad: boolean;
  fixtures: { name: string; result: string; messages: string }[];
}

/** `reworded`: every fixture passes, and some error or warning has other words. */
export type Verdict = { status: "killed"; by: string } | { status: "survived" | "reworded" };

/** The state that Stryker's switches read and write. */
interface Switches {
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  hitLimit: number;
  mutantCoverage?: { static: object; perTest: Record<string, object> };
}

// Fixtures are tiny, so a mutant that is reached this often in one is in an endless loop.
const switches: Switches = { hitLimit: 200_000 };
Object.assign(globalThis, { __stryker__: switches });

const evaluate = compileFunction(readFileSync(process.argv[2] ?? "", "utf8"), ["module", "require"]);
const fixtures = new Map(
  loadCorpus(process.argv[3]).fixtures.map((fixture) => {
    if ("problem" in fixture) throw new Error(`${fixture.name}: ${fixture.problem}`);
    const strict = usualMode(levelOf(fixture)) === "strict";
    return [fixture.name, { fixture, job: { ...jobOf(fixture), strict } }];
  }),
);

function loadEngine(): Promise<Port> {
  const module = { exports: {} as { convert: Convert } };
  evaluate(module, createRequire(import.meta.url));
  return functionPort(module.exports.convert, "mutant", "0")({ zone: "UTC", timeoutSeconds: 60 });
}

function fingerprint(outcome: Outcome): { result: string; messages: string } {
  if ("fault" in outcome) return { result: outcome.fault, messages: "" };
  if ("error" in outcome) return { result: `error ${outcome.error.code}`, messages: outcome.error.message };
  const hash = createHash("sha1");
  for (const { filename, data } of outcome.files) hash.update(`${filename}\0`).update(data);
  return { result: hash.digest("hex"), messages: JSON.stringify(outcome.warnings) };
}

const passes = async (fixture: SoundFixture, outcome: Outcome): Promise<boolean> =>
  (await judgeOutcome(fixture, outcome, { now: new Date() })).differences.length === 0;

let engine = await loadEngine();

async function measureBaseline(): Promise<Baseline> {
  const baseline: Baseline = { fixtures: {}, atLoad: Object.keys(switches.mutantCoverage?.static ?? {}) };
  for (const [name, { fixture, job }] of fixtures) {
    switches.currentTestId = name;
    const outcome = await engine.render(job);
    if (!(await passes(fixture, outcome))) {
      // It would count as killing every mutant.
      console.warn(`${name} fails without a mutant, and is left out`);
      continue;
    }
    const reached = Object.keys(switches.mutantCoverage?.perTest[name] ?? {});
    baseline.fixtures[name] = { ...fingerprint(outcome), reached };
  }
  switches.currentTestId = undefined;
  return baseline;
}

let lastSign = 0;

/** A message wakes the parent, which takes time, so there is at most one a second. */
function showSignOfWork(): void {
  if (performance.now() - lastSign < 1000) return;
  lastSign = performance.now();
  process.send?.("working");
}

/** A mutant can leave a wrong value in one of the engine's caches, and later mutants must not be blamed for it. */
async function attemptFairly(trial: Trial): Promise<Verdict> {
  const verdict = await attempt(trial);
  if (trial.atLoad || verdict.status !== "killed") return verdict;
  switches.activeMutant = undefined;
  const killer = trial.fixtures.find(({ name }) => name === verdict.by);
  const job = fixtures.get(verdict.by)?.job;
  if (!job || fingerprint(await engine.render(job)).result === killer?.result) return verdict;
  engine = await loadEngine();
  return attempt({ ...trial, atLoad: true });
}

async function attempt(trial: Trial): Promise<Verdict> {
  Object.assign(switches, { activeMutant: trial.mutant, hitCount: 0 });
  const mutated = trial.atLoad ? await loadEngine() : engine;
  let status: "survived" | "reworded" = "survived";
  for (const before of trial.fixtures) {
    const entry = fixtures.get(before.name);
    if (!entry) continue;
    switches.hitCount = 0;
    showSignOfWork();
    const outcome = await mutated.render(entry.job);
    const { result, messages } = fingerprint(outcome);
    // The engine is deterministic, so what gives the baseline's bytes has passed already.
    if (result === before.result && messages === before.messages) continue;
    if (!(await passes(entry.fixture, outcome))) return { status: "killed", by: before.name };
    if (messages !== before.messages) status = "reworded";
  }
  return { status };
}

process.on("message", async (request: Trial | "baseline") => {
  if (request === "baseline") process.send?.(await measureBaseline());
  else
    process.send?.(await attemptFairly(request).catch((): Verdict => ({ status: "killed", by: "loading the engine" })));
});
process.send?.("ready");

import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { byNumber } from "../corpus/load.ts";
import { groupBy } from "../group-by.ts";
import { reasonOf } from "./describe.ts";
import { counted } from "./printable.ts";
import { hasFailed } from "./summary.ts";
import { symptomOf } from "./symptoms.ts";

/** Failures that probably have one cause. */
export interface FailureGroup {
  cause: string;
  /** In the corpus's order. */
  results: FixtureResult[];
  simplest: FixtureResult;
}

/** Something that failures share: a rule or a symptom. */
interface Clue {
  cause: string;
  weight: number;
  isRule?: boolean;
  results: FixtureResult[];
}

const MAX_EXAMPLE = 200;

/**
 * Puts each failure in one group, largest first. The clue that explains the most takes its failures, then the next
 * takes what is left. A rule weighs as much as the share of its fixtures that fail, so one that mostly passes is not
 * blamed for the few that do not.
 */
export function groupFailures({ results }: Report): FailureGroup[] {
  const failures = results.filter(hasFailed);
  let clues = [...symptomClues(failures), ...ruleClues(results)];
  const groups: FailureGroup[] = [];
  while (clues.length > 0) {
    const best = clues.reduce((a, b) => (strength(b) > strength(a) ? b : a));
    const simplest = best.results.reduce((a, b) => (bySimplicity(b, a, best.isRule) < 0 ? b : a));
    groups.push({ cause: best.cause, results: best.results, simplest });
    const taken = new Set(best.results);
    clues = clues
      .map((clue) => ({ ...clue, results: clue.results.filter((result) => !taken.has(result)) }))
      .filter((clue) => clue.results.length > 0);
  }
  return groups.sort((a, b) => b.results.length - a.results.length || bySimplicity(a.simplest, b.simplest));
}

/** One failure alone shares nothing, so it counts for little. */
const strength = ({ weight, results }: Clue): number => weight * (results.length - 0.9);

const symptomClues = (failures: FixtureResult[]): Clue[] =>
  [...groupBy(failures, (result) => symptomOf(result).text)].map(([cause, results]) => ({
    cause,
    weight: Math.max(...results.map((result) => symptomOf(result).weight)),
    results,
  }));

function ruleClues(results: FixtureResult[]): Clue[] {
  const judged = results.filter(({ status }) => status === "pass" || status === "fail");
  const uses = judged.flatMap((result) => [...new Set(result.rules)].map((rule) => ({ rule, result })));
  return [...groupBy(uses, ({ rule }) => rule)].flatMap(([rule, own]) => {
    const failing = own.map(({ result }) => result).filter(hasFailed);
    return failing.length > 0
      ? [{ cause: `the rule ${rule}`, weight: failing.length / own.length, results: failing, isRule: true }]
      : [];
  });
}

/** Core before extension, cells before packages, a rule alone before one among others, and then the corpus's order. */
const bySimplicity = (a: FixtureResult, b: FixtureResult, ofRule = false): number =>
  a.level.localeCompare(b.level) ||
  a.comparison_stage - b.comparison_stage ||
  (ofRule ? a.rules.length - b.rules.length : 0) ||
  byNumber(a.fixture, b.fixture);

export const headingOf = ({ cause, results }: FailureGroup): string =>
  `${counted(results.length, "fixture")}: ${cause}`;

/** The first reason of the group's simplest failure. */
export function firstReason({ simplest }: FailureGroup): string {
  const [line = ""] = reasonOf(simplest).split("\n");
  return line.length > MAX_EXAMPLE ? `${line.slice(0, MAX_EXAMPLE)}…` : line;
}

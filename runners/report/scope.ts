// What a run set out to judge, and whether it judged all of that.
import type { FixtureResult, Level, Report, RunMode } from "../../bindings/typescript/index.ts";
import { flagsOf, LEVELS } from "../corpus/select.ts";

export const notClaimed = (level: Level): string => `the port does not claim the level ${level}`;

export const isUnclaimed = ({ status, level, skip_reason }: FixtureResult): boolean =>
  status === "skip" && skip_reason === notClaimed(level);

const claims = ({ results }: Report, level: Level): boolean =>
  !results.some((result) => result.level === level && isUnclaimed(result));

/** The levels that the port claims and the run asked for. */
export const levelsOf = (report: Report): Level[] =>
  LEVELS.filter((level) => (report.selection.level ?? level) === level && claims(report, level));

export function claimedResults(report: Report): FixtureResult[] {
  const claimed = LEVELS.filter((level) => claims(report, level));
  return report.results.filter(({ level, status }) => status !== "skip" || claimed.includes(level));
}

/** Whether every fixture of a level has a result. The results are counted, since a report can be edited. */
export function coversLevel({ corpus, results, selection }: Report, level: Level): boolean {
  const names = (own: FixtureResult[]) => new Set(own.map(({ fixture }) => fixture)).size;
  const { fixtures, core_fixtures: core } = corpus;
  if (core !== undefined) {
    return names(results.filter((result) => result.level === level)) === (level === "core" ? core : fixtures - core);
  }
  // Version 1 does not count a level's fixtures, so its flags must tell.
  return names(results) === fixtures || (selection.level === level && flagsOf(selection).length === 1);
}

/** Whether the run has a result for every fixture of its levels. */
export function isWhole(report: Report): boolean {
  const levels = levelsOf(report);
  return levels.length > 0 && levels.every((level) => coversLevel(report, level));
}

export const usualMode = (level: Level): RunMode => (level === "core" ? "strict" : "default");

/** Whether `--mode` had a level's fixtures run in the mode that they are not written for. */
export const isOtherMode = ({ mode }: Report, level: Level): boolean => mode !== undefined && mode !== usualMode(level);

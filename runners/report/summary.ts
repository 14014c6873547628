import type { FixtureResult, Report, Summary } from "../../bindings/typescript/index.ts";

export const hasFailed = ({ status }: FixtureResult): boolean => status === "fail" || status === "error";

/** A known failure that passes: the list is out of date, which is an error. */
export const isStale = (result: FixtureResult): boolean => result.status === "pass" && result.known_failure === true;

/** Whether a result makes the run exit with 1. */
export const isUnexpected = (result: FixtureResult): boolean =>
  isStale(result) || (hasFailed(result) && !result.known_failure);

/** Whether a report lists it. Passes and skips are only counted. */
export const isNotable = (result: FixtureResult): boolean => hasFailed(result) || isStale(result);

export const exitCode = (reports: Report[]): number =>
  Number(reports.some(({ results }) => results.some(isUnexpected)));

export function summarize(results: FixtureResult[]): Summary {
  const count = (test: (result: FixtureResult) => unknown) => results.filter(test).length;
  return {
    total: results.length,
    passed: count(({ status }) => status === "pass"),
    failed: count(hasFailed),
    skipped: count(({ status }) => status === "skip"),
    errors: count(({ status }) => status === "error"),
    known_failures: count((result) => hasFailed(result) && result.known_failure),
  };
}

/** A report with these results, and with every figure that follows from them. */
export function withResults(
  report: Omit<Report, "complete" | "results" | "summary">,
  results: FixtureResult[],
): Report {
  const left_out = report.corpus.fixtures - results.length;
  const selection = { ...report.selection, left_out };
  return { ...report, complete: left_out === 0, selection, results, summary: summarize(results) };
}

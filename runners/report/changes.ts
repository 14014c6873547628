import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { hasFailed } from "./summary.ts";

export interface Changes {
  /** They passed, and now fail or are skipped. */
  regressed: FixtureResult[];
  fixed: FixtureResult[];
  /** They fail, and were not judged before. */
  newlyFailing: FixtureResult[];
  /** They are in the old report only. */
  dropped: FixtureResult[];
}

export function changesBetween(before: Report, after: Report): Changes {
  const old = new Map(before.results.map((result) => [result.fixture, result]));
  const current = new Set(after.results.map(({ fixture }) => fixture));
  const was = ({ fixture }: FixtureResult) => old.get(fixture)?.status ?? "skip";
  return {
    regressed: after.results.filter((result) => was(result) === "pass" && result.status !== "pass"),
    fixed: after.results.filter((result) => !["pass", "skip"].includes(was(result)) && result.status === "pass"),
    newlyFailing: after.results.filter((result) => was(result) === "skip" && hasFailed(result)),
    dropped: before.results.filter(({ fixture }) => !current.has(fixture)),
  };
}

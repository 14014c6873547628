import { groupBy } from "../../runners/group-by.ts";
import { table } from "../../runners/report/printable.ts";
import type { Mutant } from "./instrument.ts";
import type { Verdict } from "./worker.ts";

export interface Result {
  mutant: Mutant;
  /** `unreached`: no fixture runs the mutated code. */
  status: Verdict["status"] | "unreached";
}

const STATUSES = ["killed", "reworded", "survived", "unreached"] as const;

const count = (results: Result[], status: Result["status"]) => results.filter((each) => each.status === status).length;

/** Ports are free to word their messages, so a mutant that only rewords one is not a wrong engine. */
export const score = (results: Result[]): number =>
  (100 * count(results, "killed")) / (results.length - count(results, "reworded"));

export function formatSummary(results: Result[]): string {
  const row = (name: string, some: Result[]) => [
    name,
    ...[some.length, ...STATUSES.map((status) => count(some, status))].map(String),
    `${score(some).toFixed(1)}%`,
  ];
  const files = [...new Set(results.map(({ mutant }) => mutant.fileName))];
  const rows = files.map((file) =>
    row(
      file,
      results.filter(({ mutant }) => mutant.fileName === file),
    ),
  );
  return table([["file", "mutants", ...STATUSES, "score"], ...rows, row("all", results)]);
}

/** A mutant that counts against the score. */
export const isAlive = ({ status }: Result): boolean => status === "survived" || status === "unreached";

export function formatExcluded(mutants: Mutant[]): string {
  const reasons = mutants.flatMap(({ statusReason }) => statusReason ?? []);
  const counts = [...groupBy(reasons, String)].map(([reason, { length }]) => `\n  ${length} in ${reason}`);
  return `${reasons.length} more mutants are excluded${counts.join("")}`;
}

export const formatExploring = (results: Result[], cases: number): string =>
  `Exploring with ${cases} cases kills ${count(results, "killed")} of the ${results.length} mutants that the corpus leaves alive. That is no part of the score.`;

export function formatMutant({ fileName, location: { start }, original, replacement }: Mutant, fate: string): string {
  const short = (code: string) => code.replace(/\s+/g, " ").slice(0, 100);
  return `${fileName}:${start.line + 1}:${start.column + 1} ${fate}: ${short(original)}  ->  ${short(replacement)}`;
}

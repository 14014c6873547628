import { makeBadge } from "badge-maker";
import type { Level } from "../../bindings/typescript/index.ts";
import { type Entry, type Implementation, isFailure, isWhole, statusOf, worst } from "./model.ts";

export interface Badge {
  /** From the site's root, without `.svg` or `.json`. */
  path: string;
  label: string;
  message: string;
  color: "brightgreen" | "yellow" | "red" | "lightgrey";
}

const LEVELS: Level[] = ["core", "extension"];

export function badgesOf(implementation: Implementation, entries: Entry[]): Badge[] {
  return LEVELS.flatMap((level) => [1, 2].map((stage) => badge(implementation, entries, level, stage)));
}

/** A fixture counts only if it passed in every run that compared at this stage, and green needs all of them. */
function badge({ folder, runs: all }: Implementation, entries: Entry[], level: Level, stage: number): Badge {
  const runs = all.filter((run) => run.comparison_stage >= stage);
  const statuses = entries
    .filter((entry) => entry.level === level && entry.stage <= stage)
    .map((entry) => worst(runs.map((run) => statusOf(entry, run))));
  const form = stage === 2 && runs.some((run) => run.canonical_form === "resolved") ? " (resolved)" : "";
  const title = { path: `badges/${folder}/${level}-stage-${stage}`, label: `XTL ${level}, stage ${stage}${form}` };
  const passed = statuses.filter((status) => status === "pass").length;
  const failing = statuses.some(isFailure);
  if (passed === 0 && !failing) return { ...title, message: "not run", color: "lightgrey" };
  if (!runs.every(isWhole))
    return { ...title, message: `partial run, ${passed} passed`, color: failing ? "red" : "yellow" };
  const color = passed === statuses.length ? "brightgreen" : failing ? "red" : "yellow";
  return { ...title, message: `${passed}/${statuses.length}`, color };
}

/** The picture, and the same badge in the form that a shields.io endpoint badge reads. */
export function badgeFiles({ path, ...look }: Badge): [string, string][] {
  return [
    [`${path}.svg`, makeBadge(look)],
    [`${path}.json`, `${JSON.stringify({ schemaVersion: 1, ...look })}\n`],
  ];
}

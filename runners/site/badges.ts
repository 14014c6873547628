import { makeBadge } from "badge-maker";
import type { Level } from "../../bindings/typescript/index.ts";
import { type Implementation, isFailure, isWhole, type Site, statusOf, worst } from "./model.ts";

export interface Badge {
  /** From the site's root, without `.svg` or `.json`. */
  path: string;
  label: string;
  message: string;
  color: "brightgreen" | "yellow" | "red" | "lightgrey";
}

const LEVELS: Level[] = ["core", "extension"];

export function badgesOf(site: Site, implementation: Implementation): Badge[] {
  return LEVELS.flatMap((level) => [1, 2].map((stage) => badge(site, implementation, level, stage)));
}

/** A fixture counts only if it passed in every run that compared at this stage, and green needs all of them. */
function badge({ corpus, entries }: Site, { folder, runs: all }: Implementation, level: Level, stage: number): Badge {
  const runs = all.filter((run) => run.comparison_stage >= stage);
  const counted = entries.filter((entry) => entry.level === level && entry.stage <= stage);
  const statuses = counted.map((entry) => worst(runs.map((run) => statusOf(entry, run))));
  // Any folder can be a corpus, so a badge that was earned on another one says which.
  const subject = corpus.name === "xtl-kit" ? `XTL ${level}` : `${corpus.name}: ${level}`;
  const form = stage === 2 && runs.some((run) => run.canonical_form === "resolved") ? " (resolved)" : "";
  const title = { path: `badges/${folder}/${level}-stage-${stage}`, label: `${subject}, stage ${stage}${form}` };
  const passed = statuses.filter((status) => status === "pass").length;
  const failing = statuses.some(isFailure);
  const reachesStage = counted.some((entry) => entry.stage === stage);
  if (!reachesStage || (passed === 0 && !failing)) return { ...title, message: "not run", color: "lightgrey" };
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

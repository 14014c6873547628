import { makeBadge } from "badge-maker";
import type { Level } from "../../bindings/typescript/index.ts";
import { LEVELS } from "../corpus/select.ts";
import { coversLevel, isOtherMode, levelsOf } from "../report/scope.ts";
import { type Implementation, isFailure, type Site, statusOf, worst } from "./model.ts";

export interface Badge {
  /** From the site's root, without `.svg` or `.json`. */
  path: string;
  label: string;
  message: string;
  color: "brightgreen" | "yellow" | "red" | "lightgrey";
}

export function badgesOf(site: Site, implementation: Implementation): Badge[] {
  return LEVELS.flatMap((level) => [1, 2].map((stage) => badge(site, implementation, level, stage)));
}

/** A fixture counts only if it passed in every run that was for this level and stage, and green needs all of them. */
function badge({ corpus, entries }: Site, { folder, runs: all }: Implementation, level: Level, stage: number): Badge {
  const runs = all.filter((run) => run.comparison_stage >= stage && levelsOf(run).includes(level));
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
  const short = failing ? "red" : "yellow";
  if (!runs.every((run) => coversLevel(run, level))) {
    return { ...title, message: `partial run, ${passed} passed`, color: short };
  }
  const score = `${passed}/${statuses.length}`;
  const otherMode = runs.find((run) => isOtherMode(run, level))?.mode;
  if (otherMode) return { ...title, message: `${score} in ${otherMode} mode`, color: short };
  return { ...title, message: score, color: passed === statuses.length ? "brightgreen" : short };
}

/** The picture, and the same badge in the form that a shields.io endpoint badge reads. */
export function badgeFiles({ path, ...look }: Badge): [string, string][] {
  return [
    [`${path}.svg`, makeBadge(look)],
    [`${path}.json`, `${JSON.stringify({ schemaVersion: 1, ...look })}\n`],
  ];
}

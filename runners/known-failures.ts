import { existsSync } from "node:fs";
import type { Report } from "../bindings/typescript/index.ts";
import type { Corpus } from "./corpus/load.ts";
import { kitError } from "./errors.ts";
import { readText, writeWhole } from "./files.ts";
import { hasFailed, withResults } from "./report/summary.ts";

const HEADER = "# Known failures, format 1: one fixture a line. # starts a comment.";

const nameOn = (line: string): string => line.replace(/(^|\s)#.*/, "").trim();

const failing = (reports: Report[]): Set<string> =>
  new Set(reports.flatMap(({ results }) => results.filter(hasFailed).map(({ fixture }) => fixture)));

export function readKnownFailures(path: string, corpus: Corpus): Set<string> {
  const names = readText(path).split("\n").map(nameOn);
  const strays = names.flatMap((name, index) =>
    name && !corpus.fixtures.some((fixture) => fixture.name === name)
      ? [`${path}:${index + 1}: the known failure "${name}" does not exist in the corpus; remove the line`]
      : [],
  );
  if (strays.length > 0) throw kitError("xl3/corpus/invalid", strays.join("\n"));
  return new Set(names.filter(Boolean));
}

/** A listed fixture that passes in one zone is still rightly listed if it fails in another. */
export function markKnownFailures(reports: Report[], known: Set<string>): Report[] {
  const failsSomewhere = failing(reports);
  return reports.map((report) =>
    withResults(
      report,
      report.results.map((result) => {
        const isMarked = known.has(result.fixture) && (hasFailed(result) || !failsSomewhere.has(result.fixture));
        return isMarked ? { ...result, known_failure: true } : result;
      }),
    ),
  );
}

/** Brings the file up to date. Comments stay, and so do the fixtures that this run left out or skipped. */
export function writeKnownFailures(path: string, reports: Report[], corpus: Corpus): void {
  const failed = failing(reports);
  const passed = new Set(
    reports.flatMap(({ results }) => results.filter(({ status }) => status === "pass").map(({ fixture }) => fixture)),
  );
  const stays = (name: string) =>
    name === "" || failed.has(name) || (!passed.has(name) && corpus.fixtures.some((fixture) => fixture.name === name));
  const before = existsSync(path) ? readText(path).trimEnd().split("\n") : [HEADER];
  const kept = before.filter((line) => stays(nameOn(line)));
  const added = [...failed].filter((name) => !kept.map(nameOn).includes(name)).sort();
  writeWhole(path, `${[...kept, ...added].join("\n")}\n`);
}

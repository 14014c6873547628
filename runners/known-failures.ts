import { existsSync } from "node:fs";
import type { Report } from "../bindings/typescript/index.ts";
import { byNumber, type Corpus } from "./corpus/load.ts";
import { fixturesNamed } from "./corpus/names.ts";
import { kitError } from "./errors.ts";
import { readText, writeWhole } from "./files.ts";
import { hasFailed, withResults } from "./report/summary.ts";

const HEADER = "# Known failures, format 1: one fixture a line. # starts a comment.";

const nameOn = (line: string): string => line.replace(/(^|\s)#.*/, "").trim();

const failing = (reports: Report[]): Set<string> =>
  new Set(reports.flatMap(({ results }) => results.filter(hasFailed).map(({ fixture }) => fixture)));

/** The fixtures that a line names. A comment names none, and nor does a line that the corpus has outgrown. */
function fixturesOn(line: string, corpus: Corpus): string[] {
  try {
    return fixturesNamed(corpus.fixtures, nameOn(line)).map(({ name }) => name);
  } catch {
    return [];
  }
}

export function readKnownFailures(path: string, corpus: Corpus): Set<string> {
  const lines = readText(path).split("\n");
  const named = lines.map((line) => fixturesOn(line, corpus));
  const strays = lines.flatMap((line, index) =>
    nameOn(line) && named[index]?.length === 0
      ? [
          `${path}:${index + 1}: the known failure "${nameOn(line)}" does not exist in the corpus, or is a part of several names; remove or correct the line`,
        ]
      : [],
  );
  if (strays.length > 0) throw kitError("xl3/corpus/invalid", strays.join("\n"));
  return new Set(named.flat());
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
  const stays = (name: string) => failed.has(name) || !passed.has(name);
  const before = existsSync(path) ? readText(path).trimEnd().split("\n") : [HEADER];
  const kept = before.flatMap((line) => {
    const names = fixturesOn(line, corpus);
    if (nameOn(line) === "" || (names.length > 0 && names.every(stays))) return [line];
    // A glob or a list of which some now pass gives way to the rest, each with the line's comment.
    return names.filter(stays).map((name) => line.replace(nameOn(line), () => name));
  });
  const known = new Set(kept.flatMap((line) => fixturesOn(line, corpus)));
  const added = [...failed].filter((name) => !known.has(name)).sort(byNumber);
  writeWhole(path, `${[...kept, ...added].join("\n")}\n`);
}

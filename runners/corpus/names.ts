import { existsSync } from "node:fs";
import { kitError } from "../errors.ts";
import { globPattern, isGlob, listed } from "./glob.ts";

const MAX_SHOWN = 10;
const OWN_FILE = /[\\/](meta\.yaml|source\.txt|(template|data|expected)\.xlsx|expected([\\/][^\\/]*)?)$/;

interface Named {
  name: string;
}

/**
 * The fixtures that `wanted` names, in the corpus's order. Every command reads a name here: a number (`783`, `0783`), a
 * whole name, a path to the folder, a part of a name that no other has, a glob, or a comma-separated list of these.
 * Throws if any item names nothing.
 */
export function fixturesNamed<Fixture extends Named>(fixtures: Fixture[], wanted: string): Fixture[] {
  // A name or a path may itself hold a comma.
  const isOne = listed(wanted).length === 0 || fixtures.some(({ name }) => name === wanted) || existsSync(wanted);
  const chosen = new Set((isOne ? [wanted] : listed(wanted)).flatMap((item) => resolve(fixtures, item)));
  return fixtures.filter((fixture) => chosen.has(fixture));
}

/** The shortest way to name a fixture: its number, unless another has that too. */
export function shortName(name: string, all: string[]): string {
  const number = /^\d+(?=-)/.exec(name)?.[0];
  return number && all.filter((other) => numberOf(other) === Number(number)).length === 1 ? number : name;
}

const numberOf = (name: string): number => Number(/^\d+(?=-|$)/.exec(name)?.[0]);

const folderOf = (path: string): string =>
  path
    .replace(OWN_FILE, "")
    .replace(/[\\/]+$/, "")
    .replace(/.*[\\/]/, "");

function resolve<Fixture extends Named>(fixtures: Fixture[], item: string): Fixture[] {
  const wanted = folderOf(item);
  const found = matching(fixtures, wanted);
  if (found.length === 0) {
    throw kitError("xl3/corpus/invalid", `no fixture matches "${item}"; \`xtl conformance list\` shows them all`);
  }
  if (found.length === 1 || isGlob(wanted) || /^\d+$/.test(wanted)) return found;
  const names = found.slice(0, MAX_SHOWN).map(({ name }) => `\n  ${name}`);
  const problem = `${found.length} fixtures match "${item}"; name one, or all of them as '*${wanted}*':`;
  throw kitError("xl3/corpus/invalid", problem + names.join(""));
}

function matching<Fixture extends Named>(fixtures: Fixture[], wanted: string): Fixture[] {
  const where = (test: (name: string) => boolean) => fixtures.filter(({ name }) => test(name));
  if (wanted === "") return [];
  if (/^\d+$/.test(wanted)) return where((name) => numberOf(name) === Number(wanted));
  const exact = where((name) => name === wanted);
  if (exact.length > 0) return exact;
  if (isGlob(wanted)) {
    const pattern = globPattern(wanted);
    return where((name) => pattern.test(name));
  }
  const bySlug = where((name) => name.replace(/^\d+-/, "") === wanted);
  // `100-sum` is no part of `1100-sum`.
  const hasPart = (name: string) => (/^\d+-/.test(wanted) ? name.startsWith(wanted) : name.includes(wanted));
  return bySlug.length > 0 ? bySlug : where(hasPart);
}

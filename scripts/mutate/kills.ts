import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { writeWhole } from "../../runners/files.ts";
import type { Mutant } from "./instrument.ts";

/** Ids change with the files given, so a mutant is known by its place and its change. */
const keyOf = ({ fileName, location: { start }, original, replacement }: Mutant): string =>
  JSON.stringify([fileName, start.line, start.column, original, replacement]);

/** The mutants killed so far, noted one by one, so that a run can go on after a stop or after fixtures are added. */
export class Kills {
  readonly #path: string;
  readonly #earlier: Set<string>;

  constructor(path: string, isResumed: boolean) {
    if (!isResumed || !existsSync(path)) writeWhole(path, "");
    this.#path = path;
    this.#earlier = new Set(readFileSync(path, "utf8").split("\n"));
  }

  has(mutant: Mutant): boolean {
    return this.#earlier.has(keyOf(mutant));
  }

  add(mutant: Mutant): void {
    appendFileSync(this.#path, `${keyOf(mutant)}\n`);
  }
}

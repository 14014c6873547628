import type { Case } from "./case.ts";
import type { Disagreement, Examiner } from "./examiner.ts";
import { pose } from "./reference.ts";
import { REDUCTIONS, sizeOf } from "./smaller.ts";
import { caseText } from "./source-text.ts";

/** How many smaller cases one disagreement may try. */
const MAX_TRIES = 400;
/** A try on which the port hangs takes the whole timeout, so it counts as this many. */
const TRIES_A_HANG = 20;

/** Tries variants of a case for one kind of disagreement, within a bound. */
export class Search {
  readonly #examiner: Examiner;
  readonly #kind: string;
  readonly #tried = new Set<string>();
  #triesLeft = MAX_TRIES;

  constructor(examiner: Examiner, kind: string) {
    this.#examiner = examiner;
    this.#kind = kind;
  }

  /** The same kind of disagreement in another case, if that case stands on core alone and has one. */
  async recurs(subject: Case): Promise<Disagreement | undefined> {
    const identity = caseText(subject) + JSON.stringify(subject.inputs);
    if (this.#triesLeft <= 0 || this.#tried.has(identity)) return undefined;
    this.#tried.add(identity);
    this.#triesLeft--;
    const question = await pose(subject);
    if ("dropped" in question) return undefined;
    const { disagreements, fault } = await this.#examiner.ask(question);
    if (fault?.includes("timed out")) this.#triesLeft -= TRIES_A_HANG;
    return disagreements.find(({ kind }) => kind === this.#kind);
  }

  /** Takes one step after another that keeps the disagreement, until none does. */
  async shrink(start: Disagreement): Promise<Disagreement> {
    let smallest = start;
    for (let before: Disagreement | undefined; before !== smallest; ) {
      before = smallest;
      for (const reduce of REDUCTIONS) smallest = await this.#exhaust(reduce, smallest);
    }
    return smallest;
  }

  async #exhaust(reduce: (subject: Case) => Case[], start: Disagreement): Promise<Disagreement> {
    let smallest = start;
    let [steps, size] = [reduce(start.question.subject), sizeOf(start.question.subject)];
    // After a step that works, the next untried one stands at the same place in the new list.
    for (let at = 0, step = steps[0]; step && this.#triesLeft > 0; step = steps[at]) {
      const found = sizeOf(step) < size && (await this.recurs(step));
      if (found) [smallest, steps, size] = [found, reduce(step), sizeOf(step)];
      else at++;
    }
    return smallest;
  }
}

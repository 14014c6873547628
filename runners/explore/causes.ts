// Sorts disagreements by likely cause, so that a frequent one is shrunk once and does not hide the others.
import type { Disagreement, Examiner } from "./examiner.ts";
import { featuresOf, hasFeature, withoutFeature } from "./features.ts";
import { Search } from "./shrink.ts";

/** A port that is far from done disagrees in more ways than anyone would read. */
export const MAX_SHRINKS = 40;

export interface Cause {
  /** As small as it could be made. */
  example: Disagreement;
  features: string[];
  /** The numbers of the cases that showed it. */
  cases: number[];
}

export class Causes {
  readonly found: Cause[] = [];
  /** Disagreements that fit no known cause, and came after the last shrinking. */
  unsorted = 0;
  readonly #examiner: Examiner;
  readonly #onNew: (cause: Cause) => Promise<void>;
  #shrinks = 0;

  constructor(examiner: Examiner, onNew: (cause: Cause) => Promise<void>) {
    this.#examiner = examiner;
    this.#onNew = onNew;
  }

  async add(disagreement: Disagreement, index: number): Promise<void> {
    const alike = this.found.filter(({ example }) => example.kind === disagreement.kind);
    if (disagreement.hasOneCause && alike[0]) return count(alike[0], index);
    if (this.#shrinks === MAX_SHRINKS) return void this.unsorted++;

    // A known cause explains it if it needs all that the cause uses. If not, it goes on without what it did not need.
    const search = new Search(this.#examiner, disagreement.kind);
    let rest = disagreement;
    for (const cause of alike) {
      const { subject } = rest.question;
      if (cause.features.length === 0 || !cause.features.every((each) => hasFeature(subject, each))) continue;
      let other: Disagreement | undefined;
      for (const feature of cause.features) other ??= await search.recurs(withoutFeature(subject, feature));
      if (!other) return count(cause, index);
      rest = other;
    }
    this.#shrinks++;
    await this.addAsItIs(await search.shrink(rest), index);
  }

  async addAsItIs(example: Disagreement, index: number): Promise<void> {
    const features = featuresOf(example.question.subject);
    const same = this.found.find(
      (cause) => cause.example.kind === example.kind && (example.hasOneCause || `${cause.features}` === `${features}`),
    );
    if (same) return count(same, index);
    const cause = { example, features, cases: [index] };
    this.found.push(cause);
    await this.#onNew(cause);
  }
}

function count({ cases }: Cause, index: number): void {
  if (!cases.includes(index)) cases.push(index);
}

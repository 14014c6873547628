// Sorts disagreements by likely cause, so that a frequent one is shrunk once and does not hide the others.
import { type Disagreement, type Examiner, WRONG_CELL } from "./examiner.ts";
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
    const known = this.#ofSameKind(disagreement);
    if (known) return count(known, index);
    if (this.#shrinks === MAX_SHRINKS) return void this.unsorted++;

    // A known cause explains it if it needs all that the cause uses. If not, it goes on without what it did not need.
    const search = new Search(this.#examiner, disagreement.kind);
    let rest = disagreement;
    for (const cause of this.found.filter(({ example }) => mayExplain(example, disagreement))) {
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
    const same =
      this.#ofSameKind(example) ??
      this.found.find((cause) => mayExplain(cause.example, example) && `${cause.features}` === `${features}`);
    if (same) return count(same, index);
    const cause = { example, features, cases: [index] };
    this.found.push(cause);
    await this.#onNew(cause);
  }

  #ofSameKind({ kind, hasOneCause }: Disagreement): Cause | undefined {
    return hasOneCause ? this.found.find(({ example }) => example.kind === kind) : undefined;
  }
}

/** A wrong cell can look like anything: two dates in the wrong order may pass for a fault of time zones. */
const mayExplain = (known: Disagreement, other: Disagreement): boolean =>
  known.kind === other.kind || (known.kind === WRONG_CELL && other.difference.kind === "cell");

function count({ cases }: Cause, index: number): void {
  if (!cases.includes(index)) cases.push(index);
}

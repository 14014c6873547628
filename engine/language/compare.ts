import { numeric } from "./numbers.ts";
import { asText, isEmpty, type Value } from "./values.ts";

/** What a comparison needs of a value, worked out once so that sorting need not repeat it. */
export class Comparable {
  readonly value: Value;
  readonly empty: boolean;
  readonly number: number | undefined;
  #text: string | undefined;

  constructor(value: Value) {
    this.value = value;
    this.empty = isEmpty(value);
    this.number = numeric(value);
  }

  get text(): string {
    this.#text ??= asText(this.value);
    return this.#text;
  }

  /** Negative, zero or positive. Booleans need no rule of their own: FALSE comes before TRUE as text too. */
  compareTo(other: Comparable): number {
    if (this.empty || other.empty) return Number(other.empty) - Number(this.empty);
    if (this.number !== undefined && other.number !== undefined) return compareNumbers(this.number, other.number);
    if (this.value instanceof Date && other.value instanceof Date) return this.value.getTime() - other.value.getTime();
    return compareCodePoints(this.text, other.text);
  }
}

export function compare(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  return new Comparable(a).compareTo(new Comparable(b));
}

const compareNumbers = (a: number, b: number): number => (a === b ? 0 : a < b ? -1 : 1);

function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  while (a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

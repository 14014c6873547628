import { compare } from "./compare.ts";
import { asNumber } from "./numbers.ts";
import { DIVISION_BY_ZERO, type Value } from "./values.ts";

type Apply = (a: Value, b: Value) => Value;

export const COMPARISONS = {
  "=": (a, b) => compare(a, b) === 0,
  "!=": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
} satisfies Record<string, Apply>;

export const ARITHMETIC = {
  "+": (a, b) => asNumber(a, "+") + asNumber(b, "+"),
  "-": (a, b) => asNumber(a, "-") - asNumber(b, "-"),
  "*": (a, b) => asNumber(a, "*") * asNumber(b, "*"),
  "/": (a, b) => {
    const dividend = asNumber(a, "/");
    const divisor = asNumber(b, "/");
    return divisor === 0 ? DIVISION_BY_ZERO : dividend / divisor;
  },
} satisfies Record<string, Apply>;

export type Comparison = keyof typeof COMPARISONS;
export type Operator = Comparison | keyof typeof ARITHMETIC | "&";

export const isComparison = (text: string): text is Comparison => Object.hasOwn(COMPARISONS, text);

/** From the loosest to the tightest. */
export const LEVELS: readonly (readonly Operator[])[] = [
  ["=", "!=", "<", "<=", ">", ">="],
  ["&"],
  ["+", "-"],
  ["*", "/"],
];

import { xtlError } from "../errors.ts";
import { describe, isEmpty, trim, unlink, type Value } from "./values.ts";

const NUMERIC = /^-?(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Excel shows this many digits of a double, and rounds what it shows. */
const SHOWN_DIGITS = 15;

/** The number that a number or numeric text stands for. */
export function numeric(value: Value): number | undefined {
  const plain = unlink(value);
  if (typeof plain !== "string") return typeof plain === "number" ? plain : undefined;
  const text = trim(plain);
  const number = NUMERIC.test(text) ? Number(text.replaceAll(",", "")) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** An operand of `user`, which is an operator or a function. */
export function asNumber(value: Value, user: string): number {
  if (typeof value === "number") return value;
  const number = typeof value === "boolean" || isEmpty(value) ? Number(value === true) : numeric(value);
  if (number !== undefined) return number;
  throw xtlError("xl3/eval/operand-coercion", `"${user}" cannot coerce ${describe(value)} to a number`);
}

/** Moves the decimal point in the number's digits, where multiplying would add an error of its own. */
export function scale(number: number, places: number, digits?: number): number {
  const [mantissa, exponent] = number.toExponential(digits && digits - 1).split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** Half away from zero, on the decimal digits shown. */
export function round(number: number, places: number): number {
  const whole = Math.max(-400, Math.min(Math.trunc(places), 400));
  const exact = scale(Math.abs(number), whole);
  if (exact >= 2 ** 52 || Number.isNaN(exact)) return number;
  const shown = exact < 10 ** (SHOWN_DIGITS - 1) ? scale(Math.abs(number), whole, SHOWN_DIGITS) : exact;
  return Math.sign(number) * scale(Math.round(shown), -whole) + 0;
}

// Numbers as people and spreadsheet programs write them: 1234.5, 1,234.50, 1.234,5, 1 234,5, (12.00), 12-, $5, 12%.
import type { DecimalMark } from "../options.ts";

/** A spreadsheet keeps this many digits. A longer whole number is an identifier, and would be changed. */
export const EXACT_DIGITS = 15;
const LONGEST = 64;

const SHAPE = /^([-−(]?)(?:(\p{Sc})\s?)?([-−]?)([.,]?\d[\d.,'’\s]*?)(e[-+]?\d{1,3})?(?:\s?([%\p{Sc}]))?([-)]?)$/iu;
const FULL_WIDTH = /[！-～]/g;

/** Groups are of three, or of two before the last three as in India. A plain space needs a fraction beside it. */
function digitsPattern(decimal: string, group: string): RegExp {
  const threes = `[1-9]\\d{0,2}([${group}'’\\u00a0\\u202f]| (?=.*[${decimal}]))\\d{3}(?:\\1\\d{3})*`;
  const indian = group === "," ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
  return new RegExp(`^(?:0|[1-9]\\d*|${threes}${indian})?(?:[${decimal}]\\d+)?$`);
}

const DIGITS = { ".": digitsPattern(".", ","), ",": digitsPattern(",", ".") };

/** A field in the shape of a number, before its decimal mark is known. */
export interface Numeral {
  readonly negative: boolean;
  /** Whether its sign is a bracket or stands last, as in accounts. */
  readonly isLedger: boolean;
  /** With their marks. */
  readonly digits: string;
  readonly exponent: number;
  /** A currency sign or `%`; else empty. */
  readonly unit: string;
}

export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > LONGEST || /^[A-Za-z]|[/:]/.test(text)) return undefined;
  const narrow = text.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const [, lead = "", before = "", minus = "", digits, power, after = "", last = ""] = SHAPE.exec(narrow) ?? [];
  const signs = lead + minus + last;
  if (digits === undefined || !/^([-−]?|\(\))$/.test(signs) || (before && after)) return undefined;
  // 12E3 is a product code: scientific notation has a sign, or one digit before its mark.
  if (power && !/[-+]/.test(power) && !/^\d([.,]\d+)?$/.test(digits)) return undefined;
  const exponent = Number(power?.slice(1) ?? 0);
  return { negative: signs !== "", isLedger: last !== "", digits, exponent, unit: before + after };
}

export const allowsMark = ({ digits }: Numeral, mark: DecimalMark): boolean => DIGITS[mark].test(digits);

export function numeralValue(numeral: Numeral, mark: DecimalMark): number | undefined {
  const { negative, digits, exponent, unit } = numeral;
  if (!allowsMark(numeral, mark)) return undefined;
  const plain = mark === "." ? digits.replace(/[^\d.]/g, "") : digits.replace(/[^\d,]/g, "").replace(",", ".");
  const point = plain.indexOf(".");
  if ((point < 0 ? plain.length : point) > EXACT_DIGITS) return undefined;
  const size = Number(`${plain}e${unit === "%" ? exponent - 2 : exponent}`);
  if (!Number.isFinite(size)) return undefined;
  return negative ? 0 - size : size;
}

// Numbers as people and spreadsheet programs write them: 1234.5, 1,234.50, 1.234,5, 1 234,5, (12.00), $5, 12%.
import type { DecimalMark } from "../options.ts";
import type { FieldReader } from "./reader.ts";

/** A spreadsheet keeps this many digits. A longer whole number is an identifier, and would be changed. */
const EXACT_DIGITS = 15;
const LONGEST = 64;

const PLAIN_WHOLE = /^-?\d+$/;
const SHAPE = /^([-−(]?)(?:(\p{Sc})\s?)?([-−]?)([.,]?\d[\d.,'’\s]*?)(e[-+]?\d{1,3})?(?:\s?([%\p{Sc}]))?(\)?)$/iu;

/** Groups are of three, or of two before the last three as in India. A plain space needs a fraction beside it. */
const digitsPattern = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^(?:0|[1-9]\\d*|[1-9]\\d{0,2}([${group}'’\\u00a0\\u202f]| (?=.*[${decimal}]))\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+[${group}]\\d{3})?(?:[${decimal}]\\d+)?$`,
  );
const DIGITS = { ".": digitsPattern(".", ","), ",": digitsPattern(",", ".") };

interface Written {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  /** A currency sign or `%`; else empty. */
  readonly unit: string;
}

function parse(text: string): Written | undefined {
  const [, lead, before = "", minus, digits, power, after = "", close] =
    (text.length <= LONGEST && SHAPE.exec(text)) || [];
  if (digits === undefined || (lead === "(") !== (close === ")") || (lead && minus) || (before && after))
    return undefined;
  // 12E3 is a product code: scientific notation has a sign, or one digit before its mark.
  if (power && !/[-+]/.test(power) && !/^\d([.,]\d+)?$/.test(digits)) return undefined;
  // (1) is a footnote; an amount in parentheses has a mark or a unit.
  if (close && !before && !after && PLAIN_WHOLE.test(digits)) return undefined;
  return { negative: Boolean(lead || minus), digits, exponent: Number(power?.slice(1) ?? 0), unit: before + after };
}

function toNumber({ negative, digits, exponent, unit }: Written, mark: DecimalMark): number | undefined {
  if (!DIGITS[mark].test(digits)) return undefined;
  const plain = mark === "." ? digits.replace(/[^\d.]/g, "") : digits.replace(/[^\d,]/g, "").replace(",", ".");
  const point = plain.indexOf(".");
  if ((point < 0 ? plain.length : point) > EXACT_DIGITS) return undefined;
  const size = Number(`${plain}e${unit === "%" ? exponent - 2 : exponent}`);
  if (!Number.isFinite(size)) return undefined;
  return negative ? 0 - size : size;
}

/** The decimal marks that some field of the column needs: `1,5` needs the comma, but `1,234` could have either. */
export function shownMarks(texts: readonly string[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const digits = /[.,]/.test(text) ? parse(text.trim())?.digits : undefined;
    if (digits === undefined) continue;
    const [point, comma] = [DIGITS["."].test(digits), DIGITS[","].test(digits)];
    if (point !== comma) marks.add(point ? "." : ",");
    else if (!point && isList(digits)) return [];
  }
  return [...marks];
}

/** 1.2.3 and 4,5,6 show that the 1.2 and 4,5 beside them are versions or lists. */
const isList = (text: string): boolean => /^\d+([.,])\d+(\1\d+)+$/.test(text);

/** `marks` is the column's decimal mark; or none, or both, where nothing settles it. */
export function numberReader(texts: readonly string[], marks: readonly DecimalMark[]): FieldReader<number> {
  const [mark, rival] = marks;
  const settled = rival ? undefined : mark;
  /** The lengths of codes such as 00123: a 12345 beside one is a code too. */
  const codeLengths = new Set<number>();
  const units = new Set<string>();
  let hasLists = false;
  let open: string | undefined;

  for (const field of texts) {
    const text = field.trim();
    if (PLAIN_WHOLE.test(text)) {
      if (/^0\d/.test(text) || text.length > EXACT_DIGITS) codeLengths.add(text.length);
      continue;
    }
    const written = parse(text);
    if (!written) continue;
    if (written.unit !== "%" && written.unit !== "") units.add(written.unit);
    const [point, comma] = [DIGITS["."].test(written.digits), DIGITS[","].test(written.digits)];
    if (!point && !comma) hasLists ||= isList(text);
    else if (settled ? !DIGITS[settled].test(written.digits) : /[.,]/.test(written.digits)) open ??= text;
  }

  const read = (text: string): number | undefined => {
    if (PLAIN_WHOLE.test(text)) {
      const isCode =
        /^-?0\d/.test(text) || (text[0] === "-" ? text.length > EXACT_DIGITS + 1 : codeLengths.has(text.length));
      return isCode ? undefined : Number(text) + 0;
    }
    const written = parse(text);
    // Amounts in several currencies are not numbers of one kind.
    if (!written || (units.size > 1 && units.has(written.unit))) return undefined;
    if (/[.,]/.test(written.digits) && (hasLists || !settled)) return undefined;
    return toNumber(written, settled ?? ".");
  };
  if (open === undefined || hasLists) return { read };
  const flags = "--decimal-mark=. or --decimal-mark=, (option decimalMark)";
  if (settled)
    return {
      read,
      doubt: `holds "${open}", which is no number when the decimal mark is "${settled}"; correct it, or pass ${flags}`,
    };
  const cause = rival
    ? "mixes decimal points and decimal commas"
    : "is ambiguous: its mark may be decimal or may group thousands";
  return { read, doubt: `holds "${open}" and ${cause}; say which with ${flags}` };
}

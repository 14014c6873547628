// The values that cases are made of: ordinary ones, and those at which implementations tend to part.
import type { Random } from "../random.ts";
import { textCell } from "../source-text.ts";

const DECIMALS = "0 1 -1 2 10 0.1 0.2 0.5 -0.5 1.5 2.5 -2.5 2.675 1.005 0.125 99.995 999.5 1000 -1234.5 1234567.005";
const EXTREMES =
  "0.000001 0.0000001 0.000012345 2147483648 123456789012345 100000000000000000000 1000000000000000000000";
const NUMERIC_TEXTS = ["1", "01", "1.0", "2", "9", "10", "007", "-3", "2.50", " 12 ", "1e3", "1E-2", "1000", "0"];
/** Without a space at an end, and never equal to a number, so that they sort in one order and can name a sheet. */
const KEYS = ["West", "East", "north east", "서울", "Zürich", "R&D", "9a", "10a"];
const WORDS = [
  ...["Pen", "pen", "PEN", "Ink", "a", "Z", "ab", "false", "TRUE", "null", "a  b", " lead", "trail ", "\u00a0x\u3000"],
  ...["é", "e\u0301", "Жук", "한글", "日本", "～", "😀", "a😀b", "𐐀", "\u200b", "\ufeffx", "\u0085"],
  ...["<b>&amp;", "it's", "a, (b) + [c]", "C:\\new", "$& $1", "100%", "=1+1", "#N/A", "@top", "a|b", "{x}"],
];
const DAYS = [
  ...["2026-03-08", "2026-11-01", "2026-01-31", "2026-02-28", "2026-03-31", "2026-12-31", "2027-01-01"],
  ...["2024-02-29", "2000-02-29", "2100-02-28", "1999-12-31", "1970-01-01", "1969-12-31", "1950-06-15"],
];
const TIMES = ["00:00:01", "02:30:00", "06:00:00", "09:05:07", "12:00:00", "18:00:00", "23:59:59"];

const twoDigits = (number: number) => String(number).padStart(2, "0");

/** A number as a literal writes it, so without an exponent. */
export const decimal = (random: Random): string =>
  random.choose(
    () => random.pick(DECIMALS.split(" ")),
    () => random.pick((random.oneIn(2) ? EXTREMES : DECIMALS).split(" ")),
    () => String(random.between(-20, 120)),
    () => String(random.between(-99_999, 999_999) / random.pick([10, 100, 1000])),
  );

export const word = (random: Random): string => random.pick(WORDS);
export const key = (random: Random): string => random.pick(random.oneIn(3) ? KEYS : KEYS.slice(0, 3));
export const numericText = (random: Random): string => random.pick(NUMERIC_TEXTS);

export const day = (random: Random): string =>
  random.oneIn(3)
    ? `${random.between(2023, 2027)}-${twoDigits(random.between(1, 12))}-${twoDigits(random.between(1, 28))}`
    : random.pick(DAYS);

const number = (random: Random) => String(Number(decimal(random)));
const moment = (random: Random) => (random.oneIn(4) ? day(random) : `${day(random)}T${random.pick(TIMES)}`);
const flag = (random: Random) => random.pick(["TRUE", "FALSE"]);

/** Text as a data workbook may store it. */
function text(random: Random): string {
  if (!random.oneIn(6)) return textCell(word(random));
  return random.pick([
    'rich ["plain ", "bold"]',
    'link ["Home", "https://example.com/"]',
    '=A1&"" -> cached',
    '"two\\nlines"',
    '"say \\"hi\\""',
    "{{ 1 + 1 }}",
  ]);
}

/** Each kind of column: the headers that it may have, and what makes one of its cells in the notation of `source.txt`. */
export const COLUMNS = {
  number: [
    ["Amount", "Unit price", "금액", "Cost (net)"],
    (random) => (random.oneIn(12) ? "=1+1 -> 7" : number(random)),
  ],
  whole: [["Qty", "qty"], (random) => String(random.between(-3, 14))],
  sparse: [["Bonus"], (random) => (random.oneIn(2) ? random.pick(["", "", '""']) : number(random))],
  /** Numbers and numeric text that are often equal. */
  code: [["Code"], (random) => (random.oneIn(3) ? random.pick(["1", "2", "7", "1000"]) : `"${numericText(random)}"`)],
  thousands: [["Total"], (random) => random.pick(['"1,000"', '"-1,234.5"', '" 12,345,678 "', '"999"'])],
  text: [["Item", "Désignation", "A+B, or C"], text],
  key: [["Region", "Team", "지역"], (random) => textCell(key(random))],
  /** A key that may be empty, or hold what no file name can. */
  roughKey: [["Branch"], (random) => random.pick(["", "West", "West", "East", "A:B", "x/y?", "CON"])],
  boolean: [["Paid"], flag],
  day: [["Due", "Start"], day],
  date: [["Seen", "Left at"], moment],
  dayText: [["Day"], (random) => `"${day(random)}"`],
  /** Every way to be empty, and values that only look empty. */
  blankish: [["Memo"], (random) => random.pick(["", '""', '" "', '"\\t\\n"', '"\\u3000"', "#N/A", "0", "FALSE", "x"])],
  mixed: [["Misc"], (random) => random.pick([number, text, flag, moment, () => "", () => '"10"', () => '"0"'])(random)],
} satisfies Record<string, [string[], (random: Random) => string]>;

export type ColumnKind = keyof typeof COLUMNS;

import { type XtlError, xtlError } from "../../errors.ts";
import { DAY_MS } from "../../serials.ts";
import { dateOf, dateParts, utcDate } from "../dates.ts";
import { numeric } from "../numbers.ts";
import { asText, describe, trim, type Value } from "../values.ts";
import { type Definitions, scalar } from "./definition.ts";

const mismatch = (name: string, wanted: string, value: Value): XtlError =>
  xtlError("xl3/eval/type-mismatch", `${name}: expected ${wanted}, got ${describe(value)}`);

function parts(value: Value, name: string): [year: number, month: number, day: number] {
  const date = dateOf(value);
  if (!date) throw mismatch(name, "a date", value);
  return dateParts(date);
}

function whole(value: Value, name: string): number {
  const number = numeric(value);
  if (number === undefined) throw mismatch(name, "a number", value);
  return Math.trunc(number);
}

function day(name: string, year: number, month: number, dayOfMonth: number): Date {
  const date = utcDate(year, month, dayOfMonth);
  const resultYear = date.getUTCFullYear();
  if (year >= 0 && resultYear >= 0 && resultYear <= 9999) return date;
  throw mismatch(name, "a date in the years 0 to 9999", `${year}, ${month}, ${dayOfMonth}`);
}

/** The last day of the month that is `months` after the date's. */
function monthEnd(name: string, date: Value, months: Value): Date {
  const [year, month] = parts(date, name);
  return day(name, year, month + whole(months, name) + 1, 0);
}

function difference(start: Value, end: Value, unit: Value): number {
  const [from, to] = [parts(start, "DATEDIF"), parts(end, "DATEDIF")];
  const days = (utcDate(...to).getTime() - utcDate(...from).getTime()) / DAY_MS;
  if (days < 0) return 0 - difference(end, start, unit);
  const months = (to[0] - from[0]) * 12 + to[1] - from[1] - (to[2] < from[2] ? 1 : 0);
  switch (trim(asText(unit)).toUpperCase()) {
    case "D":
      return days;
    case "M":
      return months;
    case "Y":
      return Math.floor(months / 12);
    default:
      throw mismatch("DATEDIF", 'the unit "Y", "M" or "D"', unit);
  }
}

export const dates: Definitions = {
  DATE: scalar(
    3,
    (year, month, date) => day("DATE", whole(year, "DATE"), whole(month, "DATE"), whole(date, "DATE")),
    "number",
    "number",
    "number",
  ),
  YEAR: scalar(1, (date) => parts(date, "YEAR")[0], "date"),
  MONTH: scalar(1, (date) => parts(date, "MONTH")[1], "date"),
  DAY: scalar(1, (date) => parts(date, "DAY")[2], "date"),
  EDATE: scalar(
    2,
    (date, months) => {
      const [year, month, lastDay] = dateParts(monthEnd("EDATE", date, months));
      return utcDate(year, month, Math.min(parts(date, "EDATE")[2], lastDay));
    },
    "date",
    "number",
  ),
  EOMONTH: scalar(2, (date, months) => monthEnd("EOMONTH", date, months), "date", "number"),
  DATEDIF: scalar(3, difference, "date", "date"),
  TODAY: { arity: [0, 0], compile: (site) => () => site.scope.today },
};

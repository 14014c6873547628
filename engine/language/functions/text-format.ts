import { formatKind } from "../../number-formats.ts";
import { timeToSerial } from "../../serials.ts";
import { dateOf } from "../dates.ts";
import { numeric, round } from "../numbers.ts";
import type { ExcelFormat } from "../scope.ts";
import { asText, type Value } from "../values.ts";

/** XTL's own date tokens, as places in `YYYY-MM-DDTHH:mm:ss`. */
const TOKENS = new Map(Object.entries({ YYYY: 0, YY: 2, MM: 5, DD: 8, dd: 8, HH: 11, hh: 11, mm: 14, ss: 17 }));
const TOKEN = /YYYY|YY|MM|DD|dd|HH|hh|mm|ss/g;
const CORE_NUMBER = /^(#,##)?0(\.00)?$/;

/** Whether core XTL defines a format; any other works as in Excel. */
export const isCoreFormat = (code: string): boolean => CORE_NUMBER.test(code) || usesOwnTokens(code);

/** What a format takes its value for, if anything. */
export function useOf(code: string): "date" | "number" | undefined {
  const kind = usesOwnTokens(code) ? "date" : formatKind(code);
  return kind === "date" || kind === "number" ? kind : undefined;
}

export function textFormatter(code: string, excelFormat: ExcelFormat): (value: Value) => string {
  const own = usesOwnTokens(code);
  if (own || formatKind(code) === "date") {
    return (value) => {
      // Excel's formats also show durations, such as [h]:mm, which are no dates.
      if (!own && typeof value === "number" && value < 61) return excelFormat(code, value);
      const date = dateOf(value);
      if (!date) return asText(value);
      return own ? fillTokens(code, date.toISOString()) : excelFormat(code, timeToSerial(date.getTime()));
    };
  }
  const places = CORE_NUMBER.test(code) ? (code.includes(".") ? 2 : 0) : undefined;
  return (value) => {
    const number = value instanceof Date ? timeToSerial(value.getTime()) : numeric(value);
    if (number === undefined || !Number.isFinite(number)) return asText(value);
    return excelFormat(code, places === undefined ? number : round(number, places));
  };
}

/** Whether a format has XTL's tokens and nothing that only Excel would understand, such as `mmm` or quotes. */
function usesOwnTokens(code: string): boolean {
  if (code.search(TOKEN) < 0 || /["\\[;]|AM\/PM|A\/P|ss\.0/i.test(code)) return false;
  const fields = (code.match(/[A-Za-z]+/g) ?? []).filter((word) => /^[dmyhsT]+$/i.test(word));
  return fields.flatMap((word) => word.match(/(.)\1*/g) ?? []).every((run) => TOKENS.has(run) || run === "T");
}

function fillTokens(code: string, iso: string): string {
  return code.replace(TOKEN, (token) => iso.slice(TOKENS.get(token)).slice(0, token.length));
}

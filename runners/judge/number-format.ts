import { child, children, type Element } from "./xml.ts";

/** The codes that a workbook may use by id alone, as a United States locale shows them. */
const BUILT_IN: Record<string, string> = {
  0: "General",
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "m/d/yyyy",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yyyy h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** Ids whose code depends on an East Asian or Thai locale, but is a date in each. */
const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);

/** Finds the code of a number format by its id. An id without a known code reads `[date 27]` or `[format 5]`. */
export function formatCodes(styles: Element | undefined): (id: string | undefined) => string {
  const declared = children(child(styles, "numFmts"), "numFmt");
  const codes = new Map(declared.map(({ attributes }) => [Number(attributes.numFmtId), attributes.formatCode]));
  return (written = "0") => {
    const id = Number(written);
    return codes.get(id) || BUILT_IN[id] || `[${isLocalDate(id) ? "date" : "format"} ${id}]`;
  };
}

/** What a format makes of a number. A duration is an elapsed time, or a time without a day. */
export type NumberKind = "number" | "date" | "duration";

/** The local ids that show only a time, in each locale that has them. */
const LOCAL_TIME = /^\[date (32|33|75|76|78|79|80)\]$/;

export function numberKind(code: string): NumberKind {
  if (/^\[date \d+\]$/.test(code)) return LOCAL_TIME.test(code) ? "duration" : "date";
  const tokens = code
    .replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+|ช+)\])[^\]]*\]/gi, "")
    .replace(/General|G\/\p{L}+/giu, "");
  if (/\[(h+|m+|s+|ช+)\]/i.test(tokens)) return "duration";
  // Weekdays, eras, Buddhist years and Thai letters. Beside a digit's place they are an exponent or a unit.
  const isLocal = !/[0#?]/.test(tokens.replace(/(?<=[sท])\.0+/i, ""));
  if (/[dy]|mmm/i.test(tokens) || (isLocal && /aaa|[geวดป]|bb/i.test(tokens))) return "date";
  if (/[hs]/i.test(tokens) || (isLocal && /[ชนท]/.test(tokens))) return "duration";
  return /m/i.test(tokens) ? "date" : "number";
}

/** One spelling of a code: its tokens in lower case, and each literal that could be taken for one after a backslash. */
export function plainFormat(code: string): string {
  const literal = (text: string) => text.replace(/[a-z0-9#?.,%@;*_"\\[\]]/gi, "\\$&");
  return code.replace(/"([^"]*)"|\\(.)|([_*].|\[\$[^\]]*\])|[^"\\_*[]+|\[/gsu, (token, quoted, single, verbatim) => {
    return verbatim ?? (quoted === undefined && single === undefined ? token.toLowerCase() : literal(quoted ?? single));
  });
}

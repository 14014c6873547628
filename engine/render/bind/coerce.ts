import { xtlError } from "../../errors.ts";
import { dateOf } from "../../language/dates.ts";
import { numeric, scale } from "../../language/numbers.ts";
import { asText, ErrorValue, isEmpty, Link, trim, type Value } from "../../language/values.ts";
import type { Mode } from "../../mode.ts";
import type { FormatKind } from "../../number-formats.ts";

/** A lone marker's value as its cell's number format takes it. */
export function coerce(value: Value, kind: FormatKind, code: string, _mode: Mode): Value {
  if (kind === "general") return value;
  if (kind === "text" || isEmpty(value)) return asText(value);
  if (value instanceof ErrorValue || value instanceof Link) return value;
  // A serial is written as it is, so that a duration is not taken for a day of 1900.
  if (typeof value === "number" && (kind === "number" || !(value >= 61))) return value;
  const coerced = kind === "date" ? dateOf(value) : numberOf(value);
  if (coerced !== undefined) return coerced;
  throw xtlError(
    "xl3/cell/numfmt-coercion",
    `Value cannot be coerced to a ${kind} for cell format "${code}": ${asText(value)}`,
  );
}

function numberOf(value: Value): number | undefined {
  if (typeof value === "boolean") return Number(value);
  const percent =
    typeof value === "string" && trim(value).endsWith("%") ? numeric(trim(value).slice(0, -1)) : undefined;
  return percent === undefined ? numeric(value) : scale(percent, -2);
}

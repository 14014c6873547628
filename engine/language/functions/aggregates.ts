import { xtlError } from "../../errors.ts";
import { numeric } from "../numbers.ts";
import type { Series } from "../scope.ts";
import { isEmpty, type Value } from "../values.ts";
import type { Definition, Definitions } from "./definition.ts";

type Reduce = (series: Series, rows: Int32Array) => Value;

function aggregate(reduce: Reduce, use?: "number" | "order"): Definition {
  return {
    arity: [1, 1],
    columnArguments: [0],
    needsData: true,
    check({ name, args }) {
      if (args.every((argument) => argument.kind === "column")) return undefined;
      return xtlError(
        "xl3/eval/bad-aggregate-arg",
        `${name}: the argument must be a column, as in [Column] or Source[Column]`,
      );
    },
    compile({ args: [column], scope }) {
      if (column?.kind !== "column") return (frame) => frame.records.rows.length;
      if (use) scope.demand(column, use);
      const series = scope.series(column);
      // The rows stay the same all along a block, so an aggregate on a record row is computed once.
      let last: { rows?: Int32Array; value: Value } = { value: null };
      return (frame) => {
        const rows = series.rows(frame);
        if (rows !== last.rows) last = { rows, value: reduce(series, rows) };
        return last.value;
      };
    },
  };
}

function total(series: Series, rows: Int32Array): { sum: number; count: number } {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const number = numeric(series.value(rows[i] as number));
    if (number === undefined) continue;
    sum += number;
    count++;
  }
  return { sum, count };
}

const average: Reduce = (series, rows) => {
  const { sum, count } = total(series, rows);
  return count === 0 ? 0 : sum / count;
};

const extreme =
  (pick: (a: number, b: number) => number): Reduce =>
  (series, rows) => {
    let number: number | undefined;
    let time: number | undefined;
    for (const row of rows) {
      const value = series.value(row);
      const candidate = numeric(value);
      if (candidate !== undefined) number = pick(number ?? candidate, candidate);
      else if (value instanceof Date) time = pick(time ?? value.getTime(), value.getTime());
    }
    return number ?? (time === undefined ? null : new Date(time));
  };

const countFilled: Reduce = (series, rows) =>
  rows.reduce((count, row) => count + Number(!isEmpty(series.value(row))), 0);

export const aggregates: Definitions = {
  SUM: aggregate((series, rows) => total(series, rows).sum, "number"),
  AVERAGE: aggregate(average, "number"),
  AVG: aggregate(average, "number"),
  MIN: aggregate(extreme(Math.min), "order"),
  MAX: aggregate(extreme(Math.max), "order"),
  COUNT: { ...aggregate(countFilled), arity: [0, 1] },
};

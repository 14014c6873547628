import type { Frame, Records } from "../../language/scope.ts";
import type { BoundQuery } from "../bind/query.ts";
import { rowsOf } from "../bind/scope.ts";
import { orderBy, partsEqualValues, type Ranks, rankByText, rankByValue, rankPairs, runBounds } from "./ranks.ts";

/** A block's records after its directives. */
export interface Selection {
  readonly records: Records;
  /** For each level of `@group`, innermost first: where its groups start, and last where they end. */
  readonly groups: readonly (readonly number[])[];
  /** The rows for which the join found no partner. */
  readonly unpartnered?: Int32Array;
  /** The place among the filters of the last one that refused a record. */
  readonly lastRefusal?: number;
}

/** Applies join, filter, sort, group and top, in that order. `rows` are the default source's, for this sheet. */
export function select(query: BoundQuery, rows: Int32Array, keys: Frame["keys"]): Selection {
  let records: Records = { rows: query.rows ?? rows };
  let [unpartnered, lastRefusal]: [Int32Array | undefined, number] = [undefined, -1];
  const { partnerOf, filters } = query;
  if (partnerOf) {
    const partners = records.rows.map((row) => partnerOf(row) ?? -1);
    if (partners.includes(-1)) unpartnered = records.rows.filter((_, index) => partners[index] === -1);
    records = keep({ ...records, partners }, (index) => partners[index] !== -1);
  }
  if (filters.length > 0) {
    const frame: Frame = { records, index: 0, keys };
    records = keep(records, (index) => {
      frame.index = index;
      const refusal = filters.findIndex((test) => !test(frame));
      if (refusal > lastRefusal) lastRefusal = refusal;
      return refusal < 0;
    });
  }
  return { ...arrange(query, records), unpartnered, lastRefusal };
}

function arrange(query: BoundQuery, kept: Records): Selection {
  const { sorts, top } = query;
  let records = kept;
  const count = records.rows.length;
  if (sorts.length > 0) {
    const rankings = sorts.map(({ field, descending, mode }) =>
      rankByValue(field.column, rowsOf({ records }, field), descending, mode),
    );
    records = pick(records, orderBy(count, rankings));
  }
  if (query.groups.length === 0) return { records: count > top ? sliceRecords(records, 0, top) : records, groups: [] };

  const levels: Ranks[] = [];
  for (const field of query.groups) {
    const keyRows = rowsOf({ records }, field);
    const [outer, own] = [levels.at(-1), rankByText(field.column, keyRows)];
    if (query.groupMode && partsEqualValues(own, field.column, keyRows))
      query.groupMode.relyOn("directive.group-text", "keeping apart group keys that are equal as numbers");
    levels.push(outer ? rankPairs(outer, own) : own);
  }
  const order = orderBy(count, levels).subarray(0, Math.min(count, top));
  return { records: pick(records, order), groups: levels.map((level) => runBounds(order, level)).reverse() };
}

export const sliceRecords = ({ rows, partners }: Records, start: number, end: number): Records => ({
  rows: rows.subarray(start, end),
  partners: partners?.subarray(start, end),
});

export const pick = ({ rows, partners }: Records, indexes: Int32Array): Records => ({
  rows: indexes.map((index) => rows[index] as number),
  partners: partners && indexes.map((index) => partners[index] as number),
});

function keep(records: Records, test: (index: number) => boolean): Records {
  const kept = new Int32Array(records.rows.length);
  let count = 0;
  for (let index = 0; index < kept.length; index++) if (test(index)) kept[count++] = index;
  return pick(records, kept.subarray(0, count));
}

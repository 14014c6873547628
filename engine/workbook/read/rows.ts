import { columnName, type Range } from "../../ooxml/address.ts";
import { plainText, type Value } from "../values.ts";
import { type FoundRow, scanRows } from "./scan-rows.ts";
import { type Selection, type Source, selectedArea } from "./source.ts";
import { surveySheet } from "./survey.ts";

export type RowObject = Record<string, Value>;

async function* foundRows({ reader, part }: Source, area: Range, stream: boolean): AsyncGenerator<FoundRow<Value>[]> {
  const { pkg } = reader.book;
  const ordered = stream && (await surveySheet(pkg, part)).ordered;
  yield* scanRows(pkg, part, { area, ordered, read: (cursor) => reader.value(cursor) });
}

/** Rows as arrays, in batches. Each row ends at its last value, and a blank row keeps its place as `[]`. */
export async function* arrayBatches(source: Source, selection: Selection, stream: boolean): AsyncGenerator<Value[][]> {
  const area = selectedArea(source, selection);
  let next = area.top;
  for await (const found of foundRows(source, area, stream)) {
    const batch: Value[][] = [];
    for (const { number, cells } of found) {
      while (next++ < number) batch.push([]);
      batch.push(cells);
    }
    yield batch;
  }
}

/** Rows as objects, in batches. The first row that holds anything gives the keys, and blank rows are left out. */
export async function* objectBatches(
  source: Source,
  selection: Selection,
  stream: boolean,
): AsyncGenerator<RowObject[]> {
  selectedArea(source, selection);
  const area = selectedArea(source, { range: selection.range });
  let left = selection.limit ?? Number.POSITIVE_INFINITY;
  let header: Header | undefined;
  for await (const found of foundRows(source, area, stream || selection.limit !== undefined)) {
    const batch: RowObject[] = [];
    for (const { cells } of found) {
      if (!header) header = new Header(cells, area.left);
      else if (left-- > 0) batch.push(header.objectOf(cells));
    }
    yield batch;
    if (left <= 0) return;
  }
}

/** Gives every column a key of its own, so that no value is dropped. */
class Header {
  readonly #left: number;
  readonly #keys: (string | undefined)[];
  /** Every header with a null. A copy owns its keys, so that setting `__proto__` harms nothing. */
  readonly #blank: RowObject;
  readonly #taken: Set<string>;

  constructor(cells: readonly Value[], left: number) {
    const names = cells.map(plainText);
    const seen = new Set<string>();
    this.#left = left;
    this.#taken = new Set(names);
    this.#keys = names.map((name) => {
      const key = name === "" ? undefined : seen.has(name) ? this.#free(name) : name;
      seen.add(name);
      return key;
    });
    this.#blank = Object.fromEntries(this.#keys.flatMap((key) => (key === undefined ? [] : [[key, null]])));
  }

  objectOf(cells: readonly Value[]): RowObject {
    const object = { ...this.#blank };
    for (let i = 0; i < cells.length; i++) {
      const value = cells[i] as Value;
      if (value === null) continue;
      this.#keys[i] ??= this.#free(columnName(this.#left + i));
      object[this.#keys[i] as string] = value;
    }
    return object;
  }

  #free(name: string): string {
    let key = name;
    for (let number = 2; this.#taken.has(key); number++) key = `${name}_${number}`;
    this.#taken.add(key);
    return key;
  }
}

import type { CellKind, CellValue, GridCell } from "../../bindings/typescript/index.ts";
import type { Place } from "./address.ts";
import type { Element } from "./xml.ts";

const KINDS: CellKind[] = ["blank", "text", "number", "boolean", "date", "error", "formula"];

/** A value as the table keeps it: a number is not spelled until it is asked for. */
export interface Stored {
  kind: CellKind;
  value: string | number;
}

/** A `row` element, and the indexes of its cells. */
export interface WrittenRow {
  row: number;
  /** Without `r`. Neighbours that are alike share one object. */
  attributes: Record<string, string>;
  start: number;
  end: number;
}

function doubled<List extends Float64Array | Uint32Array | Uint8Array>(list: List): List {
  const longer = new (list.constructor as new (length: number) => List)(list.length * 2);
  longer.set(list);
  return longer;
}

/** A sheet's cells, blank ones too, without an object for each. A cell's index is its turn in the file. */
export class CellTable {
  readonly writtenRows: WrittenRow[] = [];
  readonly links = new Map<number, string>();
  /** The strings that have runs. */
  readonly richText = new Map<number, Element>();
  /** The attributes of array formulas and data tables. */
  readonly rangeFormulas = new Map<number, Record<string, string>>();
  readonly #values: (string | number)[];
  #rows: Float64Array;
  #columns: Uint32Array;
  #styles: Uint32Array;
  #kinds: Uint8Array;
  #size = 0;
  #isInOrder = true;
  #order: Uint32Array | undefined;

  /** Growing leaves garbage, so `capacity` is best a little too high. */
  constructor(capacity: number) {
    this.#values = new Array(capacity);
    this.#rows = new Float64Array(capacity);
    this.#columns = new Uint32Array(capacity);
    this.#styles = new Uint32Array(capacity);
    this.#kinds = new Uint8Array(capacity);
  }

  get size(): number {
    return this.#size;
  }

  /** Returns the new cell's index. */
  add({ row, column }: Place, style: number, { kind, value }: Stored): number {
    const index = this.#size++;
    if (index === this.#rows.length) {
      this.#rows = doubled(this.#rows);
      this.#columns = doubled(this.#columns);
      this.#styles = doubled(this.#styles);
      this.#kinds = doubled(this.#kinds);
    }
    this.#values[index] = value;
    this.#rows[index] = row;
    this.#columns[index] = column;
    this.#styles[index] = style;
    this.#kinds[index] = KINDS.indexOf(kind);
    if (index > 0 && this.compare(index - 1, index) > 0) this.#isInOrder = false;
    this.#order = undefined;
    return index;
  }

  setValue(index: number, value: string): void {
    this.#values[index] = value;
  }

  row(index: number): number {
    return this.#rows[index] ?? 0;
  }

  column(index: number): number {
    return this.#columns[index] ?? 0;
  }

  place(index: number): Place {
    return { row: this.row(index), column: this.column(index) };
  }

  style(index: number): number {
    return this.#styles[index] ?? 0;
  }

  kind(index: number): CellKind {
    return KINDS[this.#kinds[index] ?? 0] ?? "blank";
  }

  /** Undefined for a blank cell without a link. */
  content(index: number): CellValue | undefined {
    const kind = this.kind(index);
    const value = String(this.#values[index]);
    const link = this.links.size > 0 ? this.links.get(index) : undefined;
    if (link !== undefined) return { kind, value, link };
    return kind === "blank" ? undefined : { kind, value };
  }

  /** Orders two cells by their places. */
  compare(a: number, b: number): number {
    return this.row(a) - this.row(b) || this.column(a) - this.column(b);
  }

  /** The index of the cell that has this rank in reading order. */
  ranked(rank: number): number {
    if (this.#isInOrder) return rank;
    this.#order ??= new Uint32Array(this.#size).map((_, index) => index).sort((a, b) => this.compare(a, b));
    return this.#order[rank] ?? rank;
  }

  /** The rank of the first cell that is not before a place. */
  rankAt(row: number, column: number): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const index = this.ranked(middle);
      if ((this.row(index) - row || this.column(index) - column) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The cells that are not blank, in reading order. */
  *cells(): Generator<GridCell> {
    for (let rank = 0; rank < this.size; rank++) {
      const index = this.ranked(rank);
      const content = this.content(index);
      if (content) yield { row: this.row(index), column: this.column(index), content };
    }
  }
}

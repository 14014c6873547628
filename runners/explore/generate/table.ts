import type { Address, Cell, Sheet } from "../case.ts";
import type { Random } from "../random.ts";
import { textCell } from "../source-text.ts";
import { COLUMNS, type ColumnKind } from "./values.ts";

/** A source of records. It gains a column when the template first asks for one, so little of it is unused. */
export class Table {
  readonly source: string;
  readonly sheetName: string;
  readonly #random: Random;
  readonly #size: number;
  readonly #columns = new Map<string, string[]>();

  constructor(random: Random, source: string, sheetName: string, size: number) {
    this.#random = random;
    this.source = source;
    this.sheetName = sheetName;
    this.#size = size;
  }

  /** The header of a column of one of these kinds. */
  column(...kinds: ColumnKind[]): string {
    const [headers, make] = COLUMNS[this.#random.pick(kinds)];
    const header = this.#random.pick(headers);
    const cells = this.#columns.get(header) ?? Array.from({ length: this.#size }, () => make(this.#random));
    this.#columns.set(header, cells);
    return header;
  }

  /** The table on its sheet, and what `source_table` must say if it does not start at A1. */
  finish(): { sheet: Sheet; address?: Address } {
    const random = this.#random;
    if (this.#columns.size === 0) this.column("text");
    const area = this.source;
    const columns = [...this.#columns];
    const headers = columns.map(([header]) => textCell(random.oneIn(12) ? ` ${header} ` : header));
    const records = Array.from({ length: this.#size }, (_, row) => columns.map(([, cells]) => cells[row] ?? ""));
    if (random.oneIn(6)) records.splice(random.below(this.#size), 0, Array(columns.length).fill(""));
    const rows: Cell[][] = [headers, ...records].map((row) => row.map((content) => ({ content, area })));
    const settings = ["date1904", "inline-strings"].filter(() => random.oneIn(10));
    const sheet: Sheet = { role: "data", name: this.sheetName, rows, settings };
    if (!random.oneIn(4)) return { sheet };

    const as = random.pick(["first row", "open range", "rectangle"] as const);
    const margin = random.oneIn(2) ? [] : [as === "first row" ? {} : { content: "margin" }];
    const footer = as === "rectangle" ? [[{ content: "End" }, { content: "End" }]] : [];
    const moved = [[{ content: "Title" }], ...rows.map((row) => [...margin, ...row]), ...footer];
    return { sheet: { ...sheet, rows: moved }, address: { of: area, as } };
  }
}

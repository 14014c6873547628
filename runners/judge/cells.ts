import type { CellValue } from "../../bindings/typescript/index.ts";
import { kitError } from "../errors.ts";
import { cellName, type Place, parseCell } from "./address.ts";
import { CellTable, type Stored } from "./cell-table.ts";
import { isoDate, serialDate } from "./dates.ts";
import { moveFormula } from "./formula.ts";
import { addLinks } from "./links.ts";
import type { NumberKind } from "./number-format.ts";
import type { Relationship } from "./package.ts";
import { type StringItem, stringItem } from "./strings.ts";
import { child, children, type Element, isTrue, sameAttributes, unescapeText } from "./xml.ts";

/** What a sheet's cells refer to elsewhere in the workbook. */
export interface CellContext {
  strings: StringItem[];
  /** For each cell style, what its number format makes of a number. */
  numberKinds: NumberKind[];
  date1904: boolean;
}

export const BLANK: CellValue = { kind: "blank", value: "" };

/** A little less than writers take for a cell. */
const BYTES_A_CELL = 32;
const MILLISECONDS_A_DAY = 86_400_000;
/** Stands for the style of a formula's cell when it is no index. */
const NO_STYLE = 2 ** 32 - 1;

/** Collects a sheet's cells, row by row. A row or cell without an `r` follows the one before. */
export class CellReader {
  readonly #sheet: string;
  readonly #context: CellContext;
  readonly #table: CellTable;
  readonly #masters = new Map<string, Place & { formula: string }>();
  readonly #sharers = new Map<number, string>();
  /** A long sheet repeats its dates, and spelling one is slow. */
  readonly #dates = new Map<number, string | undefined>();

  constructor(sheet: string, context: CellContext, partLength: number) {
    this.#table = new CellTable(Math.floor(partLength / BYTES_A_CELL) + 1);
    this.#sheet = sheet;
    this.#context = context;
  }

  addRow(node: Element): void {
    const table = this.#table;
    const last = table.writtenRows.at(-1);
    const { r: number, ...own } = node.attributes;
    const row = Number(number ?? parseCell(child(node, "c")?.attributes.r ?? "")?.row ?? (last?.row ?? 0) + 1);
    const start = table.size;
    let column = 0;
    for (const cell of node.children) {
      if (cell.name !== "c") continue;
      const { r } = cell.attributes;
      const place = r === undefined ? { row, column: column + 1 } : parseCell(r);
      if (place?.row !== row) throw this.#misplaced(number ?? String(row), r, place);
      column = place.column;
      this.#addCell(place, cell);
    }
    const attributes = last && sameAttributes(last.attributes, own) ? last.attributes : own;
    table.writtenRows.push({ row, attributes, start, end: table.size });
  }

  finish(worksheet: Element, relationships: Relationship[]): CellTable {
    const table = this.#table;
    for (const [index, id] of this.#sharers) {
      const master = this.#masters.get(id);
      if (!master) throw this.#fault(table.place(index), `shares formula ${id}, which no cell spells out`);
      table.setValue(index, moveFormula(master.formula, master, table.place(index)));
    }
    for (let rank = 1; rank < table.size; rank++) {
      const index = table.ranked(rank);
      if (table.compare(table.ranked(rank - 1), index) === 0) throw this.#fault(table.place(index), "is written twice");
    }
    addLinks(this.#sheet, table, children(child(worksheet, "hyperlinks"), "hyperlink"), relationships);
    return table;
  }

  #addCell(place: Place, node: Element): void {
    const table = this.#table;
    const { s = "0" } = node.attributes;
    const style = Number(s);
    const formula = child(node, "f");
    if (formula && this.#addFormula(place, style, formula)) return;
    if (style !== 0 && this.#context.numberKinds[style] === undefined) {
      throw this.#fault(place, `has style ${s}, which the workbook lacks`);
    }
    table.add(place, style, this.#value(place, node, this.#context.numberKinds[style] ?? "number"));
  }

  /** False if the element spells no formula. */
  #addFormula(place: Place, style: number, { attributes, text: written }: Element): boolean {
    const table = this.#table;
    if (attributes.t === "array" || attributes.t === "dataTable") table.rangeFormulas.set(table.size, attributes);
    const shared = attributes.t === "shared" ? attributes.si : undefined;
    const text = unescapeText(written).replace(/^=/, "");
    if (text === "" && shared === undefined) return false;
    const index = table.add(place, style >>> 0 === style ? style : NO_STYLE, { kind: "formula", value: text });
    if (shared !== undefined && text) this.#masters.set(shared, { ...place, formula: text });
    else if (shared !== undefined) this.#sharers.set(index, shared);
    return true;
  }

  #value(place: Place, node: Element, shown: NumberKind): Stored {
    const { t: type = "n" } = node.attributes;
    const inline = type === "inlineStr" && child(node, "is");
    if (inline) return this.#text(stringItem(inline));
    const written = child(node, "v")?.text;
    if (written === undefined) return BLANK;
    if (type === "str" || type === "inlineStr") return { kind: "text", value: unescapeText(written) };
    const text = written.trim();
    if (text === "") return BLANK;
    const { strings, date1904 } = this.#context;
    switch (type) {
      case "n": {
        const number = /^[-+.\de]+$/i.test(text) ? Number(text) : Number.NaN;
        if (Number.isNaN(number)) throw this.#badValue(place, text, "which is not a number");
        if (!Number.isFinite(number)) throw this.#badValue(place, text, "a number too large for a cell");
        const date = shown !== "number" && this.#date(number, shown);
        return date ? { kind: "date", value: date } : { kind: "number", value: number };
      }
      case "s": {
        const item = strings[Number(text)];
        if (item !== undefined) return this.#text(item);
        throw this.#badValue(place, text, `which is no index of the workbook's ${strings.length} shared string(s)`);
      }
      case "b":
        if (!/^(0|1|true|false)$/.test(text)) throw this.#badValue(place, text, "which is not a boolean");
        return { kind: "boolean", value: isTrue(text) ? "TRUE" : "FALSE" };
      case "d": {
        const date = isoDate(text, date1904 && shown !== "duration");
        if (!date) throw this.#badValue(place, text, "which is not a date in ISO 8601");
        return { kind: "date", value: date };
      }
      case "e":
        return { kind: "error", value: text };
      default:
        throw this.#fault(place, `has the type "${type}", which is no type of cell`);
    }
  }

  /** The value of the cell that is about to be added. */
  #text(item: StringItem): Stored {
    if (typeof item === "string") return { kind: "text", value: item };
    this.#table.richText.set(this.#table.size, item.rich);
    return { kind: "text", value: item.text };
  }

  #date(number: number, shown: NumberKind): string | undefined {
    // Rounded first, so that the last instant of day 59 or 60 falls on the right side of the day that never was.
    const serial = Math.round(number * MILLISECONDS_A_DAY) / MILLISECONDS_A_DAY;
    // A duration is the same number in both date systems, so it is always read in one of them.
    if (shown === "duration") return serialDate(serial, false);
    if (!Number.isInteger(serial)) return serialDate(serial, this.#context.date1904);
    if (!this.#dates.has(serial)) this.#dates.set(serial, serialDate(serial, this.#context.date1904));
    return this.#dates.get(serial);
  }

  #misplaced(row: string, name: string | undefined, place: Place | undefined): Error {
    const problem = Number.isNaN(Number(row))
      ? `a row is numbered "${row}"`
      : `row ${row} holds a cell named "${name}", which is ${place ? "in another row" : "no cell of a sheet"}`;
    return kitError("xl3/package/corrupt", `in ${this.#sheet}, ${problem}`);
  }

  #badValue(place: Place, text: string, reason: string): Error {
    return this.#fault(place, `holds "${text}", ${reason}`);
  }

  #fault({ row, column }: Place, problem: string): Error {
    return kitError("xl3/package/corrupt", `${this.#sheet}!${cellName(row, column)} ${problem}`);
  }
}

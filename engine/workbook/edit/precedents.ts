import { parseStructRef } from "@borgar/fx/xlsx";
import { contains, type Position, type Range } from "../../ooxml/address.ts";
import type { Book, SheetInfo } from "../../ooxml/book.ts";
import { areaOf, Formula, isExternal, type Reference, tableNameOf } from "../../ooxml/formula.ts";
import { readTables } from "../../ooxml/tables.ts";
import { WHOLE_SHEET } from "../address.ts";
import { readNames } from "../features/names.ts";
import { nameTopic, type Topic } from "./changes.ts";

/** What a formula's result depends on. In doubt it says too much, never too little. */
export interface Precedents {
  readonly ranges: { part: string; range: Range }[];
  readonly topics: Set<Topic>;
}

const FUNCTION_TOPICS = new Map<string, Topic[]>([
  ["INDIRECT", ["any cell", "sheets"]],
  ["CELL", ["sheets"]],
  ["SHEET", ["sheets"]],
  ["SHEETS", ["sheets"]],
  ["SUBTOTAL", ["hidden rows"]],
  ["AGGREGATE", ["hidden rows"]],
]);

/** Whether a formula reaches cells that none of its references covers, as `A1:INDEX(…)` does. */
const strays = (formula: Formula): boolean =>
  formula.functions.includes("OFFSET") ||
  (formula.text.includes(":") &&
    formula
      .map(() => "")
      .replace(/"[^"]*"/g, "")
      .includes(":"));

/** Follows formulas through a book's sheets, names and tables. */
export class PrecedentFinder {
  readonly #sheets: string[];
  readonly #parts: string[];
  /** Of every scope, since telling them apart would only spare a result now and then. */
  readonly #names = new Map<Topic, Formula[]>();
  readonly #tables = new Map<string, { part: string; range: Range; columns: string[] }>();

  constructor(book: Book, sheets: readonly SheetInfo[]) {
    this.#sheets = sheets.map(({ name }) => name.toLowerCase());
    this.#parts = sheets.map(({ part }) => part);
    for (const { name, formula } of readNames(book)) {
      this.#names.set(nameTopic(name), [...(this.#names.get(nameTopic(name)) ?? []), new Formula(formula)]);
    }
    for (const part of this.#parts) {
      for (const table of readTables(book.pkg, part)) {
        const columns = book.pkg
          .xml(table.part)
          .descendants("tableColumn")
          .map((column) => column.get("name")?.toLowerCase() ?? "");
        this.#tables.set(table.name.toLowerCase(), { part, range: table.range, columns });
      }
    }
  }

  /** `part` is the formula's own sheet, and `place` its cell there. */
  find(text: string, part: string, place?: Position): Precedents {
    const found: Precedents = { ranges: [], topics: new Set() };
    // The names that it uses join the queue. A name may stand for a function, too.
    const queue = [new Formula(text)];
    const addName = (name: string): void => {
      if (!found.topics.has(nameTopic(name))) queue.push(...(this.#names.get(nameTopic(name)) ?? []));
      found.topics.add(nameTopic(name));
    };
    for (const formula of queue) {
      for (const name of formula.functions) {
        addName(name);
        for (const topic of FUNCTION_TOPICS.get(name) ?? []) found.topics.add(topic);
      }
      for (const reference of formula.references) {
        // `[0]` is this very workbook.
        if (isExternal(reference) && reference.prefix !== "[0]!") continue;
        if (reference.kind === "name") addName(reference.body);
        if (reference.kind === "range") this.#addRange(found, reference, part, formula !== queue[0]);
        else this.#addTable(found, reference, part, place);
      }
    }
    if (!queue.some(strays)) return found;
    // `Jan1:Mar1!A1` reads as a cell, a colon and a range, but may be a span of sheets.
    if (queue.some((formula) => /:[^\s!:(),]+!/.test(formula.text))) found.topics.add("any cell").add("sheets");
    return { ...found, ranges: found.ranges.map((each) => ({ ...each, range: WHOLE_SHEET })) };
  }

  #addTable(found: Precedents, reference: Reference, part: string, place?: Position): void {
    const name = tableNameOf(reference).toLowerCase();
    const own = () =>
      [...this.#tables.values()].find((each) => place && each.part === part && contains(each.range, place));
    const table = name === "" ? own() : this.#tables.get(name);
    if (!table) return;
    const { columns = [], sections = [] } = parseStructRef(reference.body) ?? {};
    const cols = columns.map((column) => table.range.left + table.columns.indexOf(column.toLowerCase()));
    const across = cols.length > 0 &&
      Math.min(...cols) >= table.range.left && { left: Math.min(...cols), right: Math.max(...cols) };
    const down = place && sections.includes("this row") && { top: place.row, bottom: place.row };
    found.ranges.push({ part: table.part, range: { ...table.range, ...across, ...down } });
  }

  #addRange(found: Precedents, reference: Reference, own: string, isInName: boolean): void {
    const ends = reference.sheets.map((sheet) => this.#sheets.indexOf(sheet.toLowerCase()));
    if (ends.length > 1) found.topics.add("sheets");
    if (ends.includes(-1)) return;
    // A relative reference in a name moves with the cell that uses the name.
    const moves =
      isInName &&
      reference.corners.some(({ row, col, rowFixed, colFixed }) => (row && !rowFixed) || (col && !colFixed));
    const range = moves ? WHOLE_SHEET : areaOf(reference);
    const parts = ends.length > 0 ? this.#parts.slice(Math.min(...ends), Math.max(...ends) + 1) : [own];
    for (const part of parts) found.ranges.push({ part, range });
  }
}

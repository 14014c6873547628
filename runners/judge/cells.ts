import type { CellValue, GridCell } from "../../bindings/typescript/index.ts";
import { kitError } from "../errors.ts";
import { byPlace, cellName, holds, type Place, parseArea, parseCell } from "./address.ts";
import { isoDate, serialDate } from "./dates.ts";
import { moveFormula } from "./formula.ts";
import type { Relationship } from "./package.ts";
import { child, children, type Element, isTrue, unescapeText } from "./xml.ts";

/** What a sheet's cells refer to elsewhere in the workbook. */
export interface CellContext {
  strings: Element[];
  /** For each cell style, whether its number format shows a date. */
  dateStyles: boolean[];
  date1904: boolean;
}

export const BLANK: CellValue = { kind: "blank", value: "" };

/** The characters of a shared or inline string, without its phonetic guide. */
export const stringText = (item: Element | undefined): string =>
  [child(item, "t"), ...children(item, "r").map((run) => child(run, "t"))]
    .map((node) => unescapeText(node?.text ?? ""))
    .join("");

/** Gives the place of each row and cell in turn. One without an `r` follows the one before. */
export function placeCells(): (row: Element) => { row: number; cells: [Place, Element][] } {
  let row = 0;
  return (node) => {
    const nodes = children(node, "c");
    row = Number(node.attributes.r ?? parseCell(nodes[0]?.attributes.r ?? "")?.row ?? row + 1);
    let column = 0;
    const cells = nodes.map((cell): [Place, Element] => {
      const { r } = cell.attributes;
      const place = r === undefined ? { row, column: column + 1 } : parseCell(r);
      if (place?.row !== row) throw kitError("xl3/package/corrupt", `row ${row} holds a cell named "${r}"`);
      column = place.column;
      return [place, cell];
    });
    return { row, cells };
  };
}

/** Collects a sheet's cells, row by row. */
export class CellReader {
  readonly #sheet: string;
  readonly #context: CellContext;
  readonly #place = placeCells();
  readonly #cells: GridCell[] = [];
  readonly #masters = new Map<string, Place & { formula: string }>();
  readonly #sharers: [GridCell, string][] = [];

  constructor(sheet: string, context: CellContext) {
    this.#sheet = sheet;
    this.#context = context;
  }

  addRow(row: Element): void {
    for (const [place, node] of this.#place(row).cells) {
      const formula = child(node, "f");
      const shared = formula?.attributes.t === "shared" ? formula.attributes.si : undefined;
      const text = unescapeText(formula?.text ?? "").replace(/^=/, "");
      const isFormula = text !== "" || shared !== undefined;
      const cell: GridCell = {
        ...place,
        content: isFormula ? { kind: "formula", value: text } : this.#value(place, node),
      };
      if (shared !== undefined && text) this.#masters.set(shared, { ...place, formula: text });
      else if (shared !== undefined) this.#sharers.push([cell, shared]);
      this.#cells.push(cell);
    }
  }

  /** The cells that are not blank, in reading order. */
  finish(worksheet: Element, relationships: Relationship[]): GridCell[] {
    for (const [cell, id] of this.#sharers) {
      const master = this.#masters.get(id);
      if (!master) throw this.#fault(cell, `shares formula ${id}, which no cell spells out`);
      cell.content.value = moveFormula(master.formula, master, cell);
    }
    const cells = this.#cells.sort(byPlace);
    const twice = cells.find((cell, index) => byPlace(cell, cells[index + 1] ?? { row: 0, column: 0 }) === 0);
    if (twice) throw this.#fault(twice, "is written twice");
    addLinks(cells, children(child(worksheet, "hyperlinks"), "hyperlink"), relationships);
    return cells.filter(({ content }) => content.kind !== "blank" || content.link !== undefined).sort(byPlace);
  }

  #value(place: Place, node: Element): CellValue {
    const { t: type = "n", s: style = "0" } = node.attributes;
    const { strings, dateStyles, date1904 } = this.#context;
    if (Number(style) !== 0 && dateStyles[Number(style)] === undefined) {
      throw this.#fault(place, `has style ${style}, which the workbook lacks`);
    }
    const inline = child(node, "is");
    if (type === "inlineStr" && inline) return { kind: "text", value: stringText(inline) };
    const written = child(node, "v")?.text;
    if (written === undefined) return BLANK;
    if (type === "str" || type === "inlineStr") return { kind: "text", value: unescapeText(written) };
    const text = written.trim();
    if (text === "") return BLANK;
    if (type === "e") return { kind: "error", value: text };
    if (type === "b" && /^(0|1|true|false)$/.test(text))
      return { kind: "boolean", value: isTrue(text) ? "TRUE" : "FALSE" };
    if (type === "s" && strings[Number(text)]) return { kind: "text", value: stringText(strings[Number(text)]) };
    const number = type === "n" && /^[-+.\de]+$/i.test(text) ? Number(text) : Number.NaN;
    const isSerial = Number.isFinite(number) && dateStyles[Number(style)];
    const date = type === "d" ? isoDate(text, date1904) : isSerial && serialDate(number, date1904);
    if (date) return { kind: "date", value: date };
    if (Number.isFinite(number)) return { kind: "number", value: String(number) };
    throw this.#fault(place, `holds "${text}", which is no value of its type "${type}"`);
  }

  #fault({ row, column }: Place, problem: string): Error {
    return kitError("xl3/package/corrupt", `${this.#sheet}!${cellName(row, column)} ${problem}`);
  }
}

/** A link to a place in the workbook reads `#Sheet!A1`, whichever of the two ways it was written in. */
export function linkTarget({ attributes }: Element, targets: Map<string, string>): string {
  const address = targets.get(attributes["r:id"] ?? "") ?? "";
  const location = unescapeText(attributes.location ?? "").replace(/^#/, "");
  if (!location) return address;
  return address.replace(/^#/, "") === location ? `#${location}` : `${address}#${location}`;
}

function addLinks(cells: GridCell[], links: Element[], relationships: Relationship[]): void {
  if (links.length === 0) return;
  const targets = new Map(relationships.map(({ id, target }) => [id, target]));
  const byName = new Map(cells.map((cell) => [cellName(cell.row, cell.column), cell]));
  for (const node of links) {
    const area = parseArea(node.attributes.ref ?? "");
    if (!area) throw kitError("xl3/package/corrupt", `a link is placed at "${node.attributes.ref}", which is no range`);
    const link = linkTarget(node, targets);
    const corner = byName.get(cellName(area.top, area.left));
    if (corner) corner.content = { ...corner.content, link };
    else cells.push({ row: area.top, column: area.left, content: { ...BLANK, link } });
    if (area.top === area.bottom && area.left === area.right) continue;
    for (const cell of cells) {
      if (cell.content.kind !== "blank" && holds(area, cell)) cell.content = { ...cell.content, link };
    }
  }
}

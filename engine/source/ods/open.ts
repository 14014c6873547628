// OpenDocument spreadsheets. Read here, not by a library, so that repeats cost nothing and every limit applies.
import { xtlError } from "../../errors.ts";
import type { Limits } from "../../limits.ts";
import type { Range } from "../../ooxml/address.ts";
import { decode } from "../../ooxml/bytes.ts";
import type { Package } from "../../ooxml/package.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { invalidXml, parseXml } from "../../ooxml/xml/parse.ts";
import { asUtf8, Tags } from "../../ooxml/xml/tags.ts";
import type { Pacer } from "../../pacer.ts";
import { UNCACHED } from "../column.ts";
import { type DataFile, type DataSheet, once } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { checkArea } from "./area.ts";
import { attribute, count, readCell } from "./cell.ts";

const PART = "content.xml";
const MANIFEST = "META-INF/manifest.xml";

/** A sheet's start tag, and where each of its rows starts and ends. */
interface Outline {
  readonly table: XmlElement;
  readonly rows: [start: number, end: number][];
}

/** A cell's element and its row's, and the cells that its repeats stand for. */
export interface PlacedCell {
  readonly area: Range;
  readonly cell: XmlElement;
  readonly row: XmlElement;
}

export function openOds(pkg: Package, what: string, pacer: Pacer): DataFile {
  if (pkg.has(MANIFEST) && pkg.xml(MANIFEST).descendants("encryption-data").length > 0) {
    throw xtlError(
      "xl3/package/unsupported",
      `The ${what} is an .ods with a password; save it without one, or as .xlsx`,
    );
  }
  const bytes = asUtf8(pkg.bytes(PART), PART);
  const { tables, shell } = outline(bytes, pkg.limits);
  if (!shell.child("body")?.child("spreadsheet")) {
    throw xtlError("xl3/package/not-a-workbook", `The ${what} is an OpenDocument file, but not a spreadsheet`);
  }
  const hiddenStyles = shell
    .descendants("style")
    .filter((style) => style.all("table-properties").some((each) => attribute(each, "display") === "false"))
    .map((style) => attribute(style, "name"));
  const sheets = tables.map(({ table, rows }): DataSheet => {
    const name = attribute(table, "name") ?? "";
    const cells = (): Iterable<PlacedCell> => placeCells(bytes, rows, pkg.limits);
    return {
      name,
      hidden: hiddenStyles.includes(attribute(table, "style-name")),
      grid: once(() => readGrid(name, cells(), pkg.limits, pacer)),
      details: async () => (await import("./details.ts")).readDetails(pkg, shell, name, cells()),
    };
  });
  return { format: "ods", sheets, names: async () => (await import("./details.ts")).readNames(shell) };
}

/** Finds the rows, and parses what is left without them: a tree of every cell would take ten times the memory. */
function outline(bytes: Uint8Array, limits: Limits): { tables: Outline[]; shell: XmlElement } {
  const tags = new Tags(PART);
  const tables: Outline[] = [];
  let [shell, kept, depth] = ["", 0, 0];
  for (let at = 0; tags.next(bytes, at); at = tags.end) {
    if (depth === 0 && tags.is("table") && tags.kind !== "close") {
      tables.push({ table: parseXml(decode(bytes, tags.start, tags.end).replace(/\/?>$/, "/>"), PART), rows: [] });
    } else if (tags.is("table-row")) {
      if (depth === 0) [shell, kept] = [shell + decode(bytes, kept, tags.start), tags.start];
      depth += tags.kind === "open" ? 1 : tags.kind === "close" ? -1 : 0;
      if (depth < 0) throw invalidXml(PART, "a row ends that never began");
      if (depth > 0) continue;
      tables.at(-1)?.rows.push([kept, tags.end]);
      kept = tags.end;
    }
  }
  // A table without a name is the cache of a link to another program.
  const named = tables.filter(({ table }) => attribute(table, "name") !== undefined);
  return { tables: named, shell: parseXml(shell + decode(bytes, kept), PART, limits) };
}

function* placeCells(bytes: Uint8Array, rows: Outline["rows"], limits: Limits): Generator<PlacedCell> {
  let top = 1;
  for (const [start, end] of rows) {
    const row = parseXml(decode(bytes, start, end), PART, limits);
    const bottom = top + count(row, "number-rows-repeated") - 1;
    let left = 1;
    for (const cell of row.all().filter(({ local }) => local.endsWith("table-cell"))) {
      const right = left + count(cell, "number-columns-repeated") - 1;
      yield { area: { top, left, bottom, right }, cell, row };
      left = right + 1;
    }
    top = bottom + 1;
  }
}

async function readGrid(name: string, cells: Iterable<PlacedCell>, limits: Limits, pacer: Pacer): Promise<Grid> {
  const grid = new Grid(name, limits);
  const merges: Range[] = [];
  for (const { area, cell } of cells) {
    const { top, left } = area;
    fill(grid, area, cell, limits);
    const [down, across] = [count(cell, "number-rows-spanned"), count(cell, "number-columns-spanned")];
    const [bottom, right] = [Math.min(top + down - 1, limits.rows), Math.min(left + across - 1, limits.columns)];
    if (down * across > 1 && top <= bottom && left <= right) merges.push({ top, left, bottom, right });
    if (left === 1 && top % 256 === 0) await pacer.breathe();
  }
  grid.merges = merges;
  return grid;
}

function fill(grid: Grid, area: Range, cell: XmlElement, limits: Limits): void {
  const value = readCell(cell, limits);
  if (value === null) return;
  checkArea(grid.name, area, limits);
  const { top, left, bottom, right } = area;
  if (value === undefined) {
    grid.put(top, left, UNCACHED, 0);
    grid.uncached.push({ row: top, col: left });
    return;
  }
  grid.set(top, left, value);
  const first = grid.column(left);
  const kind = first.kind(top);
  for (let col = left; col <= right; col++)
    for (let row = top; row <= bottom; row++) grid.put(row, col, kind, first.payload(top));
}

// OpenDocument spreadsheets. Read here, not by a library, so that repeats cost nothing and every limit applies.
import { xtlError } from "../../errors.ts";
import { type Limits, limitError } from "../../limits.ts";
import type { Range } from "../../ooxml/address.ts";
import { decode } from "../../ooxml/bytes.ts";
import type { Package } from "../../ooxml/package.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { invalidXml, parseXml } from "../../ooxml/xml/parse.ts";
import { asUtf8, Tags } from "../../ooxml/xml/tags.ts";
import type { Pacer } from "../../pacer.ts";
import { UNCACHED } from "../column.ts";
import { type DataFile, lazySheet } from "../data-file.ts";
import { Grid } from "../grid.ts";
import { attribute, count, readCell } from "./cell.ts";

const PART = "content.xml";
const MANIFEST = "META-INF/manifest.xml";

/** A sheet's start tag, and where each of its rows starts and ends. */
interface Outline {
  readonly table: XmlElement;
  readonly rows: [start: number, end: number][];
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
  const sheets = tables.map(({ table, rows }) => {
    const name = attribute(table, "name") ?? "";
    const hidden = hiddenStyles.includes(attribute(table, "style-name"));
    return lazySheet(name, hidden, () => readRows(new Grid(name, pkg.limits), bytes, rows, pkg.limits, pacer));
  });
  return { format: "ods", sheets };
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

async function readRows(
  grid: Grid,
  bytes: Uint8Array,
  rows: Outline["rows"],
  limits: Limits,
  pacer: Pacer,
): Promise<Grid> {
  const merges: Range[] = [];
  let top = 1;
  for (const [i, [start, end]] of rows.entries()) {
    const row = parseXml(decode(bytes, start, end), PART, limits);
    const bottom = top + count(row, "number-rows-repeated") - 1;
    let left = 1;
    for (const cell of row.all().filter(({ local }) => local.endsWith("table-cell"))) {
      const right = left + count(cell, "number-columns-repeated") - 1;
      fill(grid, { top, left, bottom, right }, cell, limits);
      const [down, across] = [count(cell, "number-rows-spanned"), count(cell, "number-columns-spanned")];
      if (down * across > 1)
        merges.push({ top, left, bottom: Math.min(top + down - 1, limits.rows), right: left + across - 1 });
      left = right + 1;
    }
    top = bottom + 1;
    if (i % 1024 === 0) await pacer.breathe();
  }
  grid.merges = merges;
  return grid;
}

function fill(grid: Grid, { top, left, bottom, right }: Range, cell: XmlElement, limits: Limits): void {
  const value = readCell(cell, limits);
  if (value === null) return;
  if (bottom > limits.rows) throw limitError(limits, "rows", `"${grid.name}" has a row ${bottom}`);
  if (right > limits.columns) throw limitError(limits, "columns", `"${grid.name}" has a column ${right}`);
  if ((bottom - top + 1) * (right - left + 1) > limits.cells)
    throw limitError(limits, "cells", `"${grid.name}" repeats a cell too often`);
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

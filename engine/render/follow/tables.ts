import { asText } from "../../language/values.ts";
import { formatRange, type Position, type Range, topLeft } from "../../ooxml/address.ts";
import { mapFormulas } from "../../ooxml/formula-sites.ts";
import { dropOrphans } from "../../ooxml/parts.ts";
import { readRelationships, removeRelationships } from "../../ooxml/relationships.ts";
import { findCell } from "../../ooxml/sheet/worksheet.ts";
import { readTables, type TableInfo } from "../../ooxml/tables.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { decodeXstring, encodeXstring } from "../../ooxml/xml/escape.ts";
import type { OutputSheet } from "../output.ts";
import type { Context, TableNames } from "./context.ts";
import { followFilter } from "./filters.ts";
import { mapFormula, originAt } from "./references.ts";
import { prune } from "./tree.ts";

const LONGEST_HEADER = 255;

/** Grows a sheet's tables, and names their columns after the rendered headers. Comes before any formula is mapped. */
export function followTables(context: Context, sheet: OutputSheet): void {
  const { pkg } = context.book;
  const { shell, layout } = sheet;
  if (!shell) return;
  const parts = readTables(pkg, sheet.part);
  const names = new Map<string, TableNames>();
  for (const [i, table] of sheet.template.tables.entries()) {
    const { part, name } = parts[i] as TableInfo;
    const [range, body] = [layout.cover(table.range), layout.cover(table.body)];
    if (!range || !body) {
      removeTable(context, sheet, shell, part);
      continue;
    }
    const root = pkg.edit(part).set("ref", formatRange(range));
    if (range.top === body.top && table.range.top < table.body.top)
      root.set("headerRowCount", 0).remove(({ local }) => local === "autoFilter");
    followFilter(root, layout);
    root.child("autoFilter")?.set("ref", formatRange({ ...range, bottom: body.bottom }));
    const columns = followColumns(sheet, table, root, range);
    if (name !== table.name || columns.size > 0) names.set(table.name.toLowerCase(), { name, columns });
  }
  if (names.size > 0) context.tables.set(sheet, names);
}

/** A table's own formulas are written for its first row. */
export function followTableFormulas(context: Context, sheet: OutputSheet): void {
  const { pkg } = context.book;
  for (const [i, { part }] of readTables(pkg, sheet.part).entries()) {
    const body = sheet.template.tables[i]?.body;
    let row = body?.top ?? 1;
    while (sheet.template.directiveRows.includes(row)) row++;
    const origin = originAt(sheet, { row, col: body?.left ?? 1 });
    mapFormulas(pkg.edit(part), (text, { local }) => {
      const formula = context.analysis.parse(text);
      if (local === "calculatedColumnFormula") return mapFormula(context, formula, origin, "follow");
      return mapFormula(
        context,
        formula,
        originAt(sheet, { row: (body?.bottom ?? 0) + 1, col: body?.left ?? 1 }),
        context.template.follows ? "follow" : "verbatim",
      );
    });
  }
}

/** Excel wants each header cell to be text, unique in any case, and equal to its column's name. Gives the renamed columns. */
function followColumns(sheet: OutputSheet, table: TableInfo, root: XmlElement, range: Range): Map<string, string> {
  const list = root.child("tableColumns");
  const { worksheet } = sheet.template;
  const renamed = new Map<string, string>();
  if (!list || !worksheet) return renamed;
  const textAt = (position: Position, copy: number): string | undefined => {
    const cell = findCell(worksheet, position);
    const value = cell && sheet.evaluate(cell, copy);
    return value === undefined ? undefined : asText(value);
  };

  // Columns repeat when a block to the right crosses the table.
  const columns = list.all("tableColumn").flatMap((element, i) => {
    const header = { ...topLeft(table.range), col: table.range.left + i };
    const track = sheet.layout.track(header);
    const first = sheet.layout.first({ row: table.body.top, col: header.col }).col;
    const copies =
      track.repeat?.direction === "right"
        ? Array.from({ length: track.count }, (_, copy) => track.at(copy).col)
        : [first];
    return copies.map((col, copy) => ({ element: copy === 0 ? element : element.clone(), header, col, copy }));
  });
  const taken = new Set<string>();
  const headers = new Map<Position, string[]>();
  let lastId = Math.max(...columns.map(({ element }) => Number(element.get("id"))));
  const byColumn = new Map(columns.map((column) => [column.col, column]));

  list.children = Array.from({ length: range.right - range.left + 1 }, (_, i) => {
    const { element, header, copy = 1 } = byColumn.get(range.left + i) ?? { element: list.create("tableColumn") };
    const old = decodeXstring(element.get("name") ?? "");
    const rendered = header && table.body.top > table.range.top ? textAt(header, copy) : undefined;
    const wanted = (rendered ?? old).slice(0, LONGEST_HEADER - 5) || `Column${i + 1}`;
    let name = rendered === undefined && old !== "" ? old : wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = wanted + number;
    taken.add(name.toLowerCase());

    if (copy > 0) element.set("id", ++lastId).set(element.prefixed("uid") ?? "", undefined);
    if (name !== old) element.set("name", encodeXstring(name).replaceAll("\n", "_x000a_"));
    if (name !== old && copy === 0) renamed.set(old.toLowerCase(), name);
    if (header && (name !== old || rendered !== undefined || headers.has(header)))
      headers.set(header, [...(headers.get(header) ?? Array(copy).fill(old)), name]);
    const label =
      header && element.get("totalsRowLabel") ? textAt({ ...header, row: table.range.bottom }, copy) : undefined;
    return label === undefined ? element : element.set("totalsRowLabel", encodeXstring(label));
  });
  list.set("count", list.children.length);

  for (const [header, names] of table.body.top > table.range.top ? headers : []) {
    const cell = findCell(worksheet, header);
    if (cell) sheet.overrides.set(cell, (copy) => names[copy] ?? names[0] ?? "");
  }
  return renamed;
}

/** Its rows were all directive rows. */
function removeTable({ book: { pkg } }: Context, sheet: OutputSheet, shell: XmlElement, part: string): void {
  const id = readRelationships(pkg, sheet.part).find(({ target }) => target === part)?.id;
  prune(shell, "tablePart", (entry) => entry.get(entry.prefixed("id") ?? "") === id);
  dropOrphans(pkg, () => removeRelationships(pkg, sheet.part, ({ target }) => target === part));
}

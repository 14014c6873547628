import { cellName, MAX_COLUMN } from "../address.ts";
import { placeCells } from "../cells.ts";
import type { Sheet } from "../workbook.ts";
import { child, children, type Element, element, isTrue, serialize } from "../xml.ts";
import type { Styles } from "./styles.ts";
import { rounded, tidy } from "./tidy.ts";

/** Widths that writers state for a sheet whose author set none. */
const USUAL_WIDTH = { least: 8.43, most: 9.15 };

/** The sheet's default sizes, its columns, and its rows with their cells. */
export function grid(worksheet: Element, sheet: Sheet, strings: Element[], styles: Styles): Element[] {
  const { defaultColWidth, defaultRowHeight, ...format } = child(worksheet, "sheetFormatPr")?.attributes ?? {};
  const isUsual = Number(defaultColWidth) >= USUAL_WIDTH.least && Number(defaultColWidth) <= USUAL_WIDTH.most;
  const cols = children(worksheet, "cols").flatMap((list) => children(list, "col"));
  return [
    element("sheetFormatPr", {
      ...format,
      defaultColWidth: isUsual ? undefined : rounded(defaultColWidth, 2),
      defaultRowHeight: isTrue(format.customHeight) ? rounded(defaultRowHeight, 2) : undefined,
    }),
    element("cols", {}, columns(cols, rounded(defaultColWidth, 2), styles)),
    element("sheetData", {}, rows(child(worksheet, "sheetData"), cols, sheet, strings, styles)),
  ];
}

const same = (a: Element, b: Element): boolean => a === b || serialize(a) === serialize(b);
const unless = (style: Element, inherited: Element) => (same(style, inherited) ? undefined : style);
const saysNothing = (node: Element | undefined): boolean =>
  !node || node.children.length + Object.keys(node.attributes).length === 0;

function columns(cols: Element[], defaultWidth: string | undefined, styles: Styles): Element[] {
  const runs: { min: number; max: number; content: Element }[] = [];
  for (const col of cols.toSorted((a, b) => Number(a.attributes.min) - Number(b.attributes.min))) {
    const { min, max, style, width, ...rest } = col.attributes;
    const isSet = isTrue(rest.customWidth) || rounded(width, 2) !== defaultWidth;
    const own = unless(styles.cell(style), styles.cell());
    const content = tidy(element("col", { ...rest, width: isSet ? rounded(width, 2) : undefined }, [own]));
    if (!content || saysNothing(content)) continue;
    const last = runs.at(-1);
    const end = Math.min(Number(max), MAX_COLUMN);
    if (last && last.max + 1 === Number(min) && same(last.content, content)) last.max = end;
    else runs.push({ min: Number(min), max: end, content });
  }
  return runs.map(({ min, max, content }) =>
    element("col", { ...content.attributes, ref: `${min}:${max}` }, content.children),
  );
}

function rows(data: Element | undefined, cols: Element[], sheet: Sheet, strings: Element[], styles: Styles): Element[] {
  const values = new Map(sheet.cells.map(({ row, column, content }) => [cellName(row, column), content]));
  const columnStyle = (column: number) =>
    cols.find(({ attributes }) => Number(attributes.min) <= column && column <= Number(attributes.max))?.attributes
      .style;
  const place = placeCells();

  const resolved = children(data, "row").flatMap((node) => {
    const { row, cells } = place(node);
    const { r: _r, s, ht, ...rest } = node.attributes;
    const rowStyle = isTrue(rest.customFormat) ? styles.cell(s) : undefined;
    const written = cells
      .sort(([a], [b]) => a.column - b.column)
      .map(([{ column }, cell]) => {
        const r = cellName(row, column);
        const value = values.get(r);
        const style = styles.cell(cell.attributes.s);
        const isBlank = (value?.kind ?? "blank") === "blank";
        if (isBlank && same(style, rowStyle ?? styles.cell(columnStyle(column)))) return undefined;
        const string = cell.attributes.t === "s" ? strings[Number(child(cell, "v")?.text)] : child(cell, "is");
        const formula = child(cell, "f")?.attributes;
        const runs = value?.kind === "text" ? styles.runs(string, child(style, "font")) : [];
        const array = formula?.t === "array" ? formula.ref : undefined;
        const table = formula?.t === "dataTable" ? element("f", formula) : undefined;
        return element("c", { r, kind: value?.kind, value: value?.value, array }, [style, table, ...runs]);
      });
    const height = isTrue(rest.customHeight) ? rounded(ht, 2) : undefined;
    const own = rowStyle && unless(rowStyle, styles.cell());
    const content = element("row", { ...tidy(element("row", rest))?.attributes, ht: height }, [own, ...written]);
    return saysNothing(content) ? [] : [element("row", { ...content.attributes, r: String(row) }, content.children)];
  });
  return resolved.sort((a, b) => Number(a.attributes.r) - Number(b.attributes.r));
}

import { MAX_COLUMN } from "../address.ts";
import { child, children, type Element, element, isTrue, serialize } from "../xml.ts";
import type { Styles } from "./styles.ts";
import { rounded, tidy } from "./tidy.ts";

/** Widths that writers state for a sheet whose author set none. */
const USUAL_WIDTH = { least: 8.43, most: 9.15 };

export const columnsOf = (worksheet: Element): Element[] =>
  children(worksheet, "cols").flatMap((list) => children(list, "col"));

/** The sheet's default sizes, its columns, and the place for its rows. */
export function grid(worksheet: Element, styles: Styles): Element[] {
  const { defaultColWidth, defaultRowHeight, ...format } = child(worksheet, "sheetFormatPr")?.attributes ?? {};
  const isUsual = Number(defaultColWidth) >= USUAL_WIDTH.least && Number(defaultColWidth) <= USUAL_WIDTH.most;
  return [
    element("sheetFormatPr", {
      ...format,
      defaultColWidth: isUsual ? undefined : rounded(defaultColWidth, 2),
      defaultRowHeight: isTrue(format.customHeight) ? rounded(defaultRowHeight, 2) : undefined,
    }),
    element("cols", {}, columns(columnsOf(worksheet), rounded(defaultColWidth, 2), styles)),
    element("sheetData"),
  ];
}

export const saysNothing = (node: Element): boolean => node.children.length + Object.keys(node.attributes).length === 0;

function columns(cols: Element[], defaultWidth: string | undefined, styles: Styles): Element[] {
  const runs: { min: number; max: number; content: Element }[] = [];
  for (const col of cols.toSorted((a, b) => Number(a.attributes.min) - Number(b.attributes.min))) {
    const { min, max, style, width, ...rest } = col.attributes;
    const isSet = isTrue(rest.customWidth) || rounded(width, 2) !== defaultWidth;
    const own = styles.unlessDefault(styles.cell(style));
    const content = tidy(element("col", { ...rest, width: isSet ? rounded(width, 2) : undefined }, [own]));
    if (!content || saysNothing(content)) continue;
    // The default width counts only for being marked as the author's.
    if (isSet && rounded(width, 2) === defaultWidth) content.reasons = { customWidth: "1" };
    const last = runs.at(-1);
    const end = Math.min(Number(max), MAX_COLUMN);
    if (last && last.max + 1 === Number(min) && serialize(last.content) === serialize(content)) last.max = end;
    else runs.push({ min: Number(min), max: end, content });
  }
  return runs.map(({ min, max, content }) => ({
    ...content,
    attributes: { ...content.attributes, ref: `${min}:${max}` },
  }));
}

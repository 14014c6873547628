import type { CellValue } from "../../../bindings/typescript/index.ts";
import { cellName } from "../address.ts";
import type { CellTable, WrittenRow } from "../cell-table.ts";
import { isUntouched, type Sheet, tableOf, type Workbook } from "../workbook.ts";
import { child, type Element, element, isTrue } from "../xml.ts";
import { saysNothing } from "./grid.ts";
import type { Styles } from "./styles.ts";
import { rounded, tidy } from "./tidy.ts";

/** The rows that say something, in order and tidy. A row's cells are made only when they are looked at. */
export function rows(workbook: Workbook, sheet: Sheet, cols: Element[], styles: Styles): Element[] {
  const table = tableOf(workbook, sheet);
  const resolver = new RowResolver(table, valuesOf(sheet, table), cols, styles);
  return table.writtenRows
    .filter((written) => resolver.saysSomething(written))
    .sort((a, b) => a.row - b.row)
    .map((written) => new LazyRow(resolver, written));
}

type ValueAt = (index: number) => CellValue | undefined;

/** A caller may have changed the sheet's `cells`, and then those count. */
function valuesOf(sheet: Sheet, table: CellTable): ValueAt {
  if (isUntouched(sheet)) return (index) => table.content(index);
  const values = new Map(sheet.cells.map(({ row, column, content }) => [cellName(row, column), content]));
  return (index) => values.get(cellName(table.row(index), table.column(index)));
}

class LazyRow implements Element {
  readonly name = "row";
  readonly text = "";
  readonly #resolver: RowResolver;
  readonly #written: WrittenRow;

  constructor(resolver: RowResolver, written: WrittenRow) {
    this.#resolver = resolver;
    this.#written = written;
  }

  get attributes(): Record<string, string> {
    return { r: String(this.#written.row), ...this.#resolver.head(this.#written).attributes };
  }

  get reasons(): Record<string, string> | undefined {
    return this.#resolver.head(this.#written).reasons;
  }

  get children(): Element[] {
    return this.#resolver.children(this.#written);
  }
}

class RowResolver {
  readonly #table: CellTable;
  readonly #valueAt: ValueAt;
  readonly #cols: Element[];
  readonly #styles: Styles;
  readonly #columnStyles = new Map<number, Element>();
  readonly #tidyStyles = new Map<Element, Element>();
  #lastHead: { attributes: Record<string, string>; head: Element } | undefined;
  #lastChildren: { written: WrittenRow; children: Element[] } | undefined;

  constructor(table: CellTable, valueAt: ValueAt, cols: Element[], styles: Styles) {
    this.#table = table;
    this.#valueAt = valueAt;
    this.#cols = cols;
    this.#styles = styles;
  }

  saysSomething(written: WrittenRow): boolean {
    for (let index = written.start; index < written.end; index++) {
      if (this.#counts(index, this.#valueAt(index), written)) return true;
    }
    return !saysNothing(this.head(written));
  }

  /** A row without its number and its cells. */
  head(written: WrittenRow): Element {
    const { attributes } = written;
    if (this.#lastHead?.attributes === attributes) return this.#lastHead.head;
    const { s: _s, ht, ...rest } = attributes;
    const isCustom = isTrue(rest.customHeight);
    const own = this.#styles.unlessDefault(this.#rowStyle(written));
    const style = own && { ...this.#tidyStyle(own), reasons: { customFormat: "1" } };
    const height = rounded(ht, 2);
    const head = element("row", { ...tidy(element("row", rest))?.attributes, ht: isCustom ? height : undefined }, [
      style,
    ]);
    if (height !== undefined) head.reasons = { ht: height, customHeight: isCustom ? "1" : "0" };
    this.#lastHead = { attributes, head };
    return head;
  }

  children(written: WrittenRow): Element[] {
    if (this.#lastChildren?.written === written) return this.#lastChildren.children;
    const table = this.#table;
    const indexes: number[] = [];
    for (let index = written.start; index < written.end; index++) indexes.push(index);
    if (indexes.some((index) => index > written.start && table.compare(index - 1, index) > 0)) {
      indexes.sort((a, b) => table.compare(a, b));
    }
    const children = [...this.head(written).children];
    for (const index of indexes) {
      const value = this.#valueAt(index);
      if (this.#counts(index, value, written)) children.push(this.#cell(index, value));
    }
    this.#lastChildren = { written, children };
    return children;
  }

  #counts(index: number, value: CellValue | undefined, written: WrittenRow): boolean {
    if (value && value.kind !== "blank") return true;
    const inherited = this.#rowStyle(written) ?? this.#columnStyle(this.#table.column(index));
    return this.#styles.cell(this.#table.style(index)) !== inherited;
  }

  #cell(index: number, value: CellValue | undefined): Element {
    const table = this.#table;
    const r = cellName(table.row(index), table.column(index));
    const style = this.#styles.cell(table.style(index));
    const cell: Element = value
      ? { name: "c", attributes: { r, kind: value.kind, value: value.value }, children: [style], text: "" }
      : { name: "c", attributes: { r }, children: [this.#tidyStyle(style)], text: "" };
    const formula = table.rangeFormulas.get(index);
    if (formula?.t === "array" && formula.ref !== undefined) cell.attributes.array = formula.ref;
    if (formula?.t === "dataTable") cell.children.push(element("f", formula));
    const rich = value?.kind === "text" && table.richText.get(index);
    if (rich) cell.children.push(...this.#styles.runs(rich, child(style, "font")));
    return cell;
  }

  #rowStyle({ attributes }: WrittenRow): Element | undefined {
    return isTrue(attributes.customFormat) ? this.#styles.cell(attributes.s) : undefined;
  }

  #columnStyle(column: number): Element {
    const covers = ({ attributes }: Element) => Number(attributes.min) <= column && column <= Number(attributes.max);
    const style = this.#columnStyles.get(column) ?? this.#styles.cell(this.#cols.find(covers)?.attributes.style);
    this.#columnStyles.set(column, style);
    return style;
  }

  #tidyStyle(style: Element): Element {
    const tidied = this.#tidyStyles.get(style) ?? tidy(style) ?? style;
    this.#tidyStyles.set(style, tidied);
    return tidied;
  }
}

import type { CellValue, GridCell } from "../../../bindings/typescript/index.ts";
import { cellName, columnName, type Place, parseCell } from "../../judge/address.ts";
import { counted } from "../../report/printable.ts";
import { type Content, type Html, html } from "../html.ts";

const [MAX_ROWS, MAX_COLUMNS, MAX_TEXT] = [100, 40, 400];
/** A longer run of empty rows or columns is folded into one. */
const MAX_GAP = 4;

export interface GridOptions {
  /** The names of the cells that differ. */
  marked?: Set<string>;
  /** Cells of the grid beside this one, so that both have the same rows and columns. */
  beside?: Place[];
  /** Whether markers are highlighted. */
  template?: boolean;
}

export function grid(cells: GridCell[], { marked = new Set(), beside = [], template }: GridOptions = {}): Html {
  const marks = [...marked].flatMap((name) => parseCell(name) ?? []);
  if (cells.length + marks.length === 0) return html`<p class="note">No cells.</p>`;
  const used = [...cells, ...beside];
  const lines = (axis: keyof Place, limit: number) =>
    linesToShow(
      used.map((place) => place[axis]),
      marks.map((place) => place[axis]),
      limit,
    );
  const [rows, columns] = [lines("row", MAX_ROWS), lines("column", MAX_COLUMNS)];
  const unshown = new Map(cells.map(({ row, column, content }) => [cellName(row, column), content]));
  const body = rows.map((row) => {
    const line = columns.map((column) => {
      const name = row && column ? cellName(row, column) : "";
      const content = unshown.get(name);
      unshown.delete(name);
      const classes = [content?.kind !== "text" && content?.kind, marked.has(name) && "differs"]
        .filter(Boolean)
        .join(" ");
      return html`<td${classes && html` class="${classes}"`}>${content && shown(content, template)}`;
    });
    return html`<tr><th>${row ?? "⋮"}${line}</tr>\n`;
  });
  const head = columns.map((column) => html`<th>${column ? columnName(column) : "…"}`);
  return html`<div class="scroll" tabindex="0"><table class="grid"><tr><th>${head}${body}</table></div>
    ${unshown.size > 0 && html`<p class="note">${counted(unshown.size, "more cell")} not shown.</p>`}`;
}

/** The first `limit` lines in use and every marked one, with short gaps filled. `undefined` stands for a fold. */
function linesToShow(used: number[], marked: number[], limit: number): (number | undefined)[] {
  const ascending = (lines: number[]) => [...new Set(lines)].sort((a, b) => a - b);
  return ascending([...ascending(used).slice(0, limit), ...marked]).flatMap((line, index, lines) => {
    const step = line - (lines[index - 1] ?? 0);
    return step > MAX_GAP + 1 ? [undefined, line] : Array.from({ length: step }, (_, at) => line - step + 1 + at);
  });
}

function shown({ kind, value, link }: CellValue, template = false): Content {
  // A link's target is the fixture's or the port's to choose, so it is shown and never followed.
  const target = link !== undefined && html` <small>↗ ${shortened(link)}</small>`;
  if (kind === "date") return [value.replace(/(T00:00:00)?(\.000)?Z?$/, "").replace("T", " "), target];
  if (kind === "text" && value === "") return [html`<small>""</small>`, target];
  const text = shortened(kind === "formula" ? `=${value}` : value);
  const pieces = template && kind === "text" ? text.split(/(\{\{.*?\}\})/s) : [text];
  return [pieces.map((piece, index) => (index % 2 === 1 ? marker(piece) : visible(piece))), target];
}

function marker(text: string): Html {
  return html`<mark${/^\{\{\s*@/.test(text) && html` class="directive"`}>${visible(text)}</mark>`;
}

const shortened = (text: string) => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

/** Characters that cannot be seen are often a fixture's whole point, so they are spelled out. */
function visible(text: string): Content {
  return text.split(/((?![ \n])[\p{C}\p{Z}])/u).map((piece, index) => {
    const code = piece.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return index % 2 === 1 ? html`<small>U+${code}</small>` : piece;
  });
}

export const GRID_LEGEND = html`<p class="legend">Kinds of value: <span>text</span> <span class="number">number</span>
  <span class="date">date</span> <span class="boolean">boolean</span> <span class="formula">=formula</span>
  <span class="error">error</span></p>`;

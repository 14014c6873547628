// What a case uses, such as ROUND or @sort. Two shrunk cases that use the same things are taken to have one cause.
import { type Case, type Cell, cellsOf, isTerm, mapCells } from "./case.ts";
import { partText, textCell } from "./source-text.ts";

const MARKER = /\{\{(.*?)\}\}/gs;
const QUOTED_OR_BRACKETED = /"[^"]*"|\[[^\]]*\]/g;
const WORD_OR_OPERATOR = /@\w+|\w+(?=\()|[&+*/]| - |[<>!]?=|[<>]/g;
/** An unseen character that outlasts shrinking is likely the cause, whichever function meets it. */
const SPELLED_OUT = /\\u([\da-f]{4})/g;
const STORED = /^(rich|link)(?= \[)|^=/;

function featuresOfCell({ content = "", settings = {}, merge }: Cell): string[] {
  const own = Object.entries(settings).map(([key, value]) => (key === "format" ? `format ${value}` : key));
  if (merge) own.push("merge");
  const written = typeof content === "string" ? content : textCell(partText(content));
  for (const [, code = ""] of written.matchAll(SPELLED_OUT)) own.push(`U+${code.toUpperCase()}`);
  if (!isTerm(content)) {
    const stored = STORED.exec(partText(content))?.[0];
    return stored ? [...own, stored === "=" ? "formula" : `${stored} text`] : own;
  }
  const text = partText(content);
  const markers = Array.from(text.matchAll(MARKER), ([, inside = ""]) => inside);
  const words = markers.flatMap((inside) => {
    const found = inside.replace(QUOTED_OR_BRACKETED, "x").match(WORD_OR_OPERATOR) ?? [];
    return found.map((word) => (word.startsWith("@") ? word.toLowerCase() : word.trim().toUpperCase()));
  });
  const isMixed = markers.length > 1 || text.replace(MARKER, "").trim() !== "";
  return [
    ...own,
    ...words.map((word) => (/[<>=]/.test(word) ? "comparison" : word)),
    ...(isMixed ? ["mixed text"] : []),
  ];
}

const columnsOf = ({ content }: Cell): string[] =>
  isTerm(content) ? Array.from(partText(content).matchAll(/\[ *([^\]]*?) *\]/g), ([, name]) => `[${name}]`) : [];

/** Columns count only where there is nothing else, since most are in a case just to make a block. */
export function featuresOf(subject: Case): string[] {
  const cells = cellsOf(subject);
  const features = [...cells.flatMap(featuresOfCell), ...subject.sheets.flatMap(({ settings }) => settings)];
  return [...new Set(features.length > 0 ? features : cells.flatMap(columnsOf))].sort();
}

const uses = (cell: Cell, feature: string): boolean => [...featuresOfCell(cell), ...columnsOf(cell)].includes(feature);

export const hasFeature = (subject: Case, feature: string): boolean =>
  cellsOf(subject).some((cell) => uses(cell, feature)) || subject.sheets.some((it) => it.settings.includes(feature));

export function withoutFeature(subject: Case, feature: string): Case {
  const cleared = mapCells(subject, (cell) => (uses(cell, feature) ? { area: cell.area } : cell));
  const sheets = cleared.sheets.map((it) => ({ ...it, settings: it.settings.filter((line) => line !== feature) }));
  return { ...cleared, sheets };
}

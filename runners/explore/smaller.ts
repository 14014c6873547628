// The ways to make a case one step smaller. A step may leave core or break the template: the caller finds that out.
import {
  type Case,
  type Cell,
  cellsOf,
  isTerm,
  mapCells,
  type Part,
  type Sheet,
  type Term,
  type Type,
  term,
} from "./case.ts";
import { caseText, partText } from "./source-text.ts";

const PLAINEST: Partial<Record<Type, string[]>> = {
  number: ["1"],
  operand: ["1"],
  text: ['"a"'],
  boolean: ["TRUE"],
  day: ["DATE(2026, 1, 1)"],
  date: ["DATE(2026, 1, 1)"],
  value: ["1"],
  printable: ["1"],
  condition: ["TRUE", "FALSE"],
};

/** Stands for a marker that is there only to make a block. */
const fieldMarker = (header: string): Term => term("marked", `{{ [${header}] }}`);

/** Tried first, since a port that fails on everything would otherwise take a question, or a timeout, for each step. */
const SMALLEST: Case = {
  sheets: [
    { role: "template", name: "Report", rows: [[{ content: "a" }]], settings: [] },
    { role: "data", name: "Data", rows: [[{ content: "a" }], [{ content: "1" }]], settings: [] },
  ],
  inputs: {},
};

/** From the coarsest to the finest. Each gives the steps of its sort that a case allows. */
export const REDUCTIONS: ((subject: Case) => Case[])[] = [
  () => [SMALLEST],
  (subject) => [withoutUnused(subject)],
  (subject) => withoutEach(subject.sheets, (sheets) => ({ ...subject, sheets })),
  withoutEachBlock,
  withOneSource,
  (subject) => [mapCells(subject, ({ settings: _, merge: __, ...cell }) => cell)],
  eachSheet("template", (sheet) => withoutRuns(sheet.rows, (rows) => ({ ...sheet, rows }))),
  eachSheet("template", withoutColumns),
  (subject) => [withoutUnused(subject)],
  eachSheet("data", (sheet) => withoutRuns(sheet.rows, (rows) => ({ ...sheet, rows })).filter(hasRecord)),
  eachCell("template", ({ content, ...cell }) => (content ? [cell] : [])),
  eachCell("template", (cell) => smallerParts(cell.content).map((content) => ({ ...cell, content }))),
  plainRecordCells,
  eachSheet("data", withoutColumns),
  eachCell("template", ({ merge, ...cell }) => [...(merge ? [cell] : []), ...withoutSettings({ ...cell, merge })]),
  eachCell("data", (cell) => plainerData(cell).map((content) => ({ ...cell, content }))),
  eachSheet(undefined, (sheet) => [
    ...withoutEach(sheet.settings, (settings) => ({ ...sheet, settings })),
    ...(sheet.name.includes("{{") ? [{ ...sheet, name: "Out" }] : []),
  ]),
  (subject) =>
    withoutEach(Object.entries(subject.inputs), (rest) => ({ ...subject, inputs: Object.fromEntries(rest) })),
];

/** Every step must lower this, so shrinking ends. Padding does not count. */
export const sizeOf = (subject: Case): number =>
  caseText(subject).replace(/ +/g, " ").length + Object.keys(subject.inputs).length;

function withoutEach<Item, Whole>(items: Item[], rebuild: (rest: Item[]) => Whole): Whole[] {
  return items.map((_, at) => rebuild(items.toSpliced(at, 1)));
}

/** Without a long run at either end, and then without each item. */
function withoutRuns<Item, Whole>(items: Item[], rebuild: (rest: Item[]) => Whole): Whole[] {
  const half = Math.ceil(items.length / 2);
  const runs = items.length < 4 ? [] : [items.slice(0, half), items.toSpliced(1, half - 1)];
  return [...runs.map(rebuild), ...withoutEach(items, rebuild)];
}

/** A table without records is smaller still, but shows less. */
const hasRecord = ({ rows }: Sheet): boolean =>
  rows.filter((row) => row.some(({ area, content }) => area && content)).length > 1;

function withoutColumns(sheet: Sheet): Sheet[] {
  const width = Math.max(0, ...sheet.rows.map(({ length }) => length));
  return Array.from({ length: width }, (_, at) => ({ ...sheet, rows: sheet.rows.map((row) => withoutCell(row, at)) }));
}

/** A directive may stand in any column of its block, so it moves to a free cell beside it. */
function withoutCell(row: Cell[], at: number): Cell[] {
  const cell = row[at];
  const free = [at - 1, at + 1].find((place) => row[place] && !row[place].content);
  return (cell?.directs && free !== undefined ? row.with(free, cell) : row).toSpliced(at, 1);
}

/** A block and its directives can only go together. Its cells keep their styles. */
function withoutEachBlock(subject: Case): Case[] {
  const blocks = new Set(cellsOf(subject).flatMap(({ directs }) => directs ?? []));
  return Array.from(blocks, (block) =>
    mapCells(subject, (cell) => ([cell.area, cell.directs].includes(block) ? { settings: cell.settings } : cell)),
  );
}

/** Makes each table in turn the default source and the only one, which takes a change in three places. */
function withOneSource(subject: Case): Case[] {
  const { sheets } = mapCells(subject, (cell) => (/@source/i.test(partText(cell.content ?? "")) ? {} : cell));
  const template = sheets.filter(({ role, name }) => role === "template" && name !== "__sources__");
  return sheets.flatMap((sheet) => {
    if (sheet.role !== "data") return [];
    const rows = sheet.rows.map((row) => row.filter(({ area }) => area)).filter(({ length }) => length > 0);
    const settled = template.map((it) => ({ ...it, rows: it.rows.filter(([key]) => !isSourceKey(key)) }));
    return { ...subject, sheets: [...settled, { ...sheet, name: "Data", rows }] };
  });
}

const isSourceKey = (cell?: Cell): boolean => cell?.content === "source_sheet" || cell?.content === "source_table";

/** The number 1, or padded text without its padding. */
function plainerData({ content }: Cell): string[] {
  if (typeof content !== "string" || content === "") return [];
  const unpadded = /^" (\p{L}.*) "$/u.exec(content)?.[1];
  return unpadded ? ["1", unpadded] : ["1"];
}

const withoutSettings = (cell: Cell): Cell[] =>
  withoutEach(Object.entries(cell.settings ?? {}), (rest) => ({ ...cell, settings: Object.fromEntries(rest) }));

function eachSheet(role: Sheet["role"] | undefined, reduce: (sheet: Sheet) => Sheet[]): (subject: Case) => Case[] {
  return (subject) =>
    subject.sheets.flatMap((sheet, at) =>
      role && sheet.role !== role
        ? []
        : reduce(sheet).map((it) => ({ ...subject, sheets: subject.sheets.with(at, it) })),
    );
}

function eachCell(role: Sheet["role"], reduce: (cell: Cell) => Cell[]): (subject: Case) => Case[] {
  return eachSheet(role, (sheet) =>
    sheet.rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        reduce(cell).map((it) => ({ ...sheet, rows: sheet.rows.with(row, cells.with(column, it)) })),
      ),
    ),
  );
}

const descendants = ({ parts }: Term): Term[] => parts.filter(isTerm).flatMap((part) => [part, ...descendants(part)]);

const fits = (inner: Type, place: Type): boolean =>
  inner === place || ((place === "value" || place === "printable") && inner !== "condition");

/** A term gives way to one inside it or to a literal, of a type that its place takes. */
function smallerParts(part: Part | undefined): Term[] {
  if (!isTerm(part)) return [];
  const inner = descendants(part).filter(({ type }) => fits(type, part.type));
  const literals = (PLAINEST[part.type] ?? []).map((text) => term(part.type, text));
  const deeper = part.parts.flatMap((each, at) =>
    smallerParts(each).map((smaller) => ({ ...part, parts: part.parts.with(at, smaller) })),
  );
  return [...inner.map((each) => term(part.type, each)), ...literals, ...deeper];
}

function plainRecordCells(subject: Case): Case[] {
  const headers = subject.sheets.flatMap((sheet) => (sheet.role === "data" ? headersOf(sheet).slice(0, 1) : []));
  const reduce = (cell: Cell): Cell[] =>
    cell.area && isTerm(cell.content) ? headers.map((header) => ({ ...cell, content: fieldMarker(header) })) : [];
  return eachCell("template", reduce)(subject);
}

const textOf = (cell?: Cell): string => partText(cell?.content ?? "").replace(/^" *| *"$/g, "");

const headersOf = ({ rows }: Sheet): string[] => (rows.find((row) => row.some(({ area }) => area)) ?? []).map(textOf);

/** Takes out at once the columns that the template does not mention, which saves a question for each. */
function withoutUnused(subject: Case): Case {
  const template = caseText(subject, "template");
  const sheets = subject.sheets.map((sheet) => {
    if (sheet.role !== "data") return sheet;
    const used = headersOf(sheet).map((header) => template.includes(header));
    const isKept = (at: number) => (used.includes(true) ? used[at] : at === used.length - 1);
    return { ...sheet, rows: sheet.rows.map((row) => row.filter((_, at) => isKept(at))) };
  });
  return { ...subject, sheets };
}

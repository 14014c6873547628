// A block with its directives, in the combinations whose result core fixes.
import { type Cell, type Part, term } from "../case.ts";
import { markedCell, marker, recordCell, staticCell } from "./cells.ts";
import { COMPARATORS, Expressions, type Scope } from "./expressions.ts";
import type { Table } from "./table.ts";
import { type ColumnKind, key } from "./values.ts";
import type { Workbook } from "./workbook.ts";

export interface Place {
  width: number;
  /** How `@block` gives its extent, if the block is declared. */
  declared?: "columns" | "rectangle" | "found";
  /** Nothing stands right of it, so it may repeat to the right. */
  isOpenToTheRight: boolean;
  /** Its sheet is copied for each group, and core does not say what becomes of a copy without records. */
  mustKeepRecords: boolean;
}

export interface Block {
  table: Table;
  /** In the order in which they must be written. */
  directives: Cell[];
  rows: Cell[][];
  repeatsRight: boolean;
}

/** Columns that comparison puts in one order. Numbers among other text can form a cycle. */
const SORTABLE: ColumnKind[] = ["number", "whole", "sparse", "code", "text", "key", "key", "boolean", "day", "date"];

export function makeBlock(book: Workbook, { width, declared, isOpenToTheRight, mustKeepRecords }: Place): Block {
  const { random } = book;
  const table = book.groupKeys.length === 0 && random.oneIn(4) ? book.namedTable() : book.main;
  const repeatsRight = isOpenToTheRight && random.oneIn(4);
  const mayLoseAll = !mustKeepRecords && !repeatsRight;
  const joined = mayLoseAll && random.oneIn(4) ? book.namedTable(table) : undefined;
  const isGrouped = !declared && !repeatsRight && random.oneIn(3);
  const keys = isGrouped ? [...new Set(random.several(1, 2, () => table.column("key", "roughKey", "boolean")))] : [];
  const area = book.newName();

  const sortKeys = random.oneIn(2) ? [] : [...keys, ...random.several(1, 2, () => table.column(...SORTABLE))];
  const sorts = [...new Set(sortKeys)].map((name) => [`@sort [${name}]`, random.pick(["", " asc", " desc", " DESC"])]);
  const unordered: Part[][] = [
    ...(joined ? [join(book, table, joined)] : []),
    ...(mayLoseAll && random.oneIn(2) ? random.several(1, random.between(1, 2), () => filter(book, table)) : []),
    ...(isGrouped ? [[`@group ${keys.map((name) => `[${name}]`).join(", ")}`]] : []),
    ...(!isGrouped && random.oneIn(4) ? [[`@top ${random.pick([1, 2, 3, 10])}`]] : []),
    ...(repeatsRight ? [[width === 1 && random.oneIn(2) ? "@repeat right" : `@repeat right ${width}`]] : []),
  ];
  const split = random.between(0, unordered.length);
  const directives: Part[][] = [
    ...(declared ? [declared === "found" ? ["@block"] : ["@block ", { of: area, as: declared }]] : []),
    ...(table !== book.main || random.oneIn(12) ? [[`@source ${table.source}`]] : []),
    ...random.shuffled(unordered).toSpliced(split, 0, ...sorts),
  ];

  const scope = { record: table, joined, block: table, hasRowNumber: !isGrouped };
  const records = random.several(1, random.pick([1, 1, 3]), (row) => recordRow(book, scope, width, row, repeatsRight));
  const subtotals = random.several(random.oneIn(4) ? 0 : Math.min(1, keys.length), keys.length, () =>
    subtotalRow(book, table, width),
  );
  return {
    table,
    directives: directives.map((parts) => ({ content: marker(random, ...spelled(book, parts)), directs: area })),
    rows: [...records, ...subtotals].map((row) => row.map((cell) => ({ ...cell, area }))),
    repeatsRight,
  };
}

function spelled({ random }: Workbook, [first = "", ...rest]: Part[]): Part[] {
  const isShouted = typeof first === "string" && random.oneIn(10);
  return [isShouted ? first.replace(/^@\w+/, (name) => name.toUpperCase()) : first, ...rest];
}

function join({ random }: Workbook, table: Table, joined: Table): Part[] {
  const kind = random.pick(["key", "key", "code", "boolean"] as const);
  const sides = [joined, table].map((each) => `${each.source}[${each.column(kind)}]`);
  return [`@join ${joined.source} on ${random.shuffled(sides).join(" = ")}`];
}

function filter(book: Workbook, table: Table): Part[] {
  const { random } = book;
  const constant = new Expressions(book, { isConstant: true });
  const compare = (kinds: ColumnKind[], value: () => Part) => () => [
    `@filter [${table.column(...kinds)}] ${random.pick(COMPARATORS)} `,
    value(),
  ];
  return random.choose<Part[]>(
    compare(["number", "whole", "sparse", "code"], () => constant.number(random.below(2))),
    compare(["key", "text", "dayText"], () => (random.oneIn(2) ? `"${key(random)}"` : constant.text(0))),
    compare(["day", "date"], () => constant.day(random.below(2))),
    compare(["mixed", "blankish", "boolean"], () => constant.value(0)),
    () => [`@filter [${table.column("key", "roughKey")}] ${random.pick(["in", "!in"])} __lists__[${book.list()}]`],
  );
}

/** The first row has no gap, so that the block is as wide as its place. A copy to the right starts at a record cell. */
function recordRow(book: Workbook, scope: Scope, width: number, row: number, repeatsRight: boolean): Cell[] {
  const { random } = book;
  const anchor = repeatsRight ? 0 : random.below(width);
  return Array.from({ length: width }, (_, column) => {
    if (column === anchor) return recordCell(book, scope);
    if (row > 0 && random.oneIn(3)) return {};
    return random.oneIn(5) ? staticCell(book) : markedCell(book, scope);
  });
}

function subtotalRow(book: Workbook, table: Table, width: number): Cell[] {
  const { random } = book;
  const of = (names: string[], ...kinds: ColumnKind[]) => {
    const source = random.oneIn(6) ? book.namedTable(table) : table;
    return `${random.pick(names)}(${source === table ? "" : source.source}[${source.column(...kinds)}])`;
  };
  const aggregate = () =>
    random.choose(
      () => of(["SUM", "SUM", "AVERAGE"], "number", "whole"),
      () => of(["MIN", "MAX"], "number", book.stage === 1 ? "date" : "whole"),
      () => (random.oneIn(2) ? "COUNT()" : of(["COUNT"], "blankish", "sparse")),
    );
  const anchor = random.below(width);
  return Array.from({ length: width }, (_, column): Cell => {
    if (column === anchor || random.oneIn(3)) return { content: term("marked", `{{ @subtotal ${aggregate()} }}`) };
    return random.oneIn(2) ? staticCell(book) : {};
  });
}

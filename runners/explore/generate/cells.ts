import { type Cell, type Part, type Term, term } from "../case.ts";
import type { Random } from "../random.ts";
import { Expressions, type Scope } from "./expressions.ts";
import { COLUMNS, type ColumnKind } from "./values.ts";
import type { Workbook } from "./workbook.ts";

const NUMBER_FORMATS = ["0", "0.00", "#,##0", "#,##0.00", "0%"];
const DATE_FORMATS = ["yyyy-mm-dd", "dd/mm/yyyy", "yyyy-mm-dd hh:mm:ss"];
const STYLES = ["bold", "italic, color FF0000", "fill FFFF00", "border thin", "align right, wrap", "unlocked"];
const CONSTANTS = ["Note", "Total", "합계", '" a "', '"12"', "12", "-0.5", "TRUE", "2026-03-08", "#N/A", "[Item]"];
const FORMULAS = ["=B2*2", "=SUM(A1:A3)", "=$A$1+C$2", '="{{ x }}"', "=A1+1 -> 4"];

export function marker(random: Random, ...inside: Part[]): Term {
  const space = random.oneIn(6) ? random.pick(["", "", "  ", "\n"]) : " ";
  return term("marked", `{{${space}`, ...inside, `${space}}}`);
}

/** A cell without markers. */
export function staticCell({ random, stage }: Workbook): Cell {
  return styled(random, { content: random.pick(stage === 1 && random.oneIn(3) ? FORMULAS : CONSTANTS) });
}

/** A cell that is sure to mention a column of the record, and so to make its row a record row. */
export function recordCell(book: Workbook, scope: Scope): Cell {
  const { random } = book;
  const expressions = new Expressions(book, scope);
  const lone = (kinds: ColumnKind[], formats?: string[]) => (): Cell => ({
    content: marker(random, random.choose(expressions.field("value", ...kinds))),
    ...(formats && { settings: { format: random.pick(formats) } }),
  });
  const all = Object.keys(COLUMNS) as ColumnKind[];
  const dated: ColumnKind[] = book.stage === 1 ? ["day", "date", "mixed"] : [];
  const plain = lone(["text", "text", "key", "number", "whole", "sparse", "code", "boolean", "dayText", ...dated]);
  return styled(
    random,
    random.choose(
      plain,
      plain,
      plain,
      lone(all, ["@"]),
      lone(["number", "code", "thousands", "boolean"], NUMBER_FORMATS),
      lone(["day", "date", "dayText"], DATE_FORMATS),
    ),
  );
}

/** A cell with any markers that its scope allows. */
export function markedCell(book: Workbook, scope: Scope): Cell {
  const { random, stage } = book;
  const expressions = new Expressions(book, scope);
  const depth = random.between(1, 3);
  const lone = (expression: Term, formats?: string[]): Cell => {
    const content = marker(random, expression);
    const padded = random.oneIn(12) ? term("marked", " ", content, " ") : content;
    return { content: padded, ...(formats && { settings: { format: random.pick(formats) } }) };
  };
  const value = () => lone(expressions.value(depth, stage === 2));
  const serial = () => term("number", random.pick(["61", "25569", "46089", "46089.75"]));
  const piece = () => marker(random, expressions.printable(random.below(depth)));
  const mixed = (): Cell => ({
    content: random.choose(
      () => term("marked", random.pick(["No. ", "(", "합계: "]), piece(), random.pick(["", ")", " kg "])),
      () => term("marked", piece(), random.pick([" - ", "/", "\n|"]), piece()),
      () => term("marked", piece(), piece()),
    ),
  });
  return styled(
    random,
    random.choose(value, value, value, mixed, () =>
      random.choose(
        () => lone(expressions.number(depth), NUMBER_FORMATS),
        () => lone(random.oneIn(5) ? serial() : expressions.date(depth), DATE_FORMATS),
        () => lone(random.oneIn(5) ? expressions.quotient(0) : expressions.value(depth), ["@"]),
        () => lone(stage === 1 && random.oneIn(2) ? expressions.link(depth - 1) : expressions.quotient(depth - 1)),
      ),
    ),
  );
}

const styled = (random: Random, cell: Cell): Cell =>
  random.oneIn(6) ? { ...cell, settings: { ...cell.settings, style: random.pick(STYLES) } } : cell;

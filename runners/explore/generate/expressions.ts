// Expressions by type. Each function and operator is given only the arguments for which a core rule fixes its result.
import { type Part, type Term, type Type, term } from "../case.ts";
import type { Random } from "../random.ts";
import type { Table } from "./table.ts";
import { type ColumnKind, day, decimal, key, numericText, word } from "./values.ts";
import type { Workbook } from "./workbook.ts";

/** What an expression may mention where it stands. */
export interface Scope {
  /** The source of the current record, and the one joined to it. */
  record?: Table;
  joined?: Table;
  /** The source that an aggregate of `[Column]` covers. */
  block?: Table;
  hasRowNumber?: boolean;
  /** No lookup, aggregate or group key, as in the value of a filter. */
  isConstant?: boolean;
}

export const COMPARATORS = ["=", "!=", "<", "<=", ">", ">="];
const NUMBER_FORMATS = ["0", "0.00", "#,##0", "#,##0.00"];
const DATE_FORMATS = [
  "YYYY-MM-DD",
  "DD/MM/YY",
  "YYYYMMDD",
  "HH:mm:ss",
  "dd.MM hh:mm",
  "YYYY년 MM월",
  "YYYY-MM-DDTHH",
  "mm",
];

export class Expressions {
  readonly #book: Workbook;
  readonly #random: Random;
  readonly #scope: Scope;

  constructor(book: Workbook, scope: Scope) {
    this.#book = book;
    this.#random = book.random;
    this.#scope = scope;
  }

  number(depth: number): Term {
    const [random, { block, hasRowNumber, isConstant }] = [this.#random, this.#scope];
    const call = (name: string, ...args: Part[]) => this.#call("number", name, ...args);
    if (depth <= 0) {
      return random.choose(
        () => term("number", decimal(random)),
        this.field("number", "number"),
        this.field("number", "number", "whole"),
        hasRowNumber && random.oneIn(2) && (() => call("ROW")),
        block && random.oneIn(3) && (() => call("COUNT")),
        !isConstant && random.oneIn(2) && this.#aggregate("number", ["SUM", "AVERAGE", "AVG"], "number", "whole"),
        !isConstant && random.oneIn(4) && this.#aggregate("number", ["SUM"], "sparse"),
        !isConstant && random.oneIn(4) && this.#aggregate("number", ["COUNT"], "blankish", "sparse", "mixed"),
        random.oneIn(3) && (() => this.#input("number", "number")),
      );
    }
    const next = () => random.below(depth);
    const arithmetic = () => this.#infix("number", this.#operand(next()), ["+", "-", "*"], this.#operand(next()));
    return random.choose(
      arithmetic,
      arithmetic,
      () => this.#infix("number", this.#operand(next()), ["/"], random.pick(["2", "3", "-4", "0.1", "7", "1000"])),
      () => call("IFERROR", this.quotient(next()), this.number(next())),
      () => call("ROUND", this.number(next()), String(random.between(-3, 4))),
      () => call("ABS", this.number(next())),
      () => call(random.pick(["YEAR", "MONTH", "DAY"]), this.date(next())),
      () => call("DATEDIF", this.date(next()), this.date(next()), random.pick(['"Y"', '"M"', '"D"'])),
      () => this.#choice("number", depth, (level) => this.number(level), "number"),
    );
  }

  text(depth: number): Term {
    const random = this.#random;
    const call = (name: string, ...args: Part[]) => this.#call("text", name, ...args);
    const book = this.#book;
    if (depth <= 0) {
      return random.choose(
        () => term("text", `"${random.oneIn(12) ? "" : random.pick([word, word, key, numericText, day])(random)}"`),
        this.field("text", "text"),
        this.field("text", "text", "key", "dayText"),
        random.oneIn(3) && (() => this.#input("text", random.pick(["text", "select"]))),
        random.oneIn(3) && (() => this.#setting("text", "__config__", book.configKey())),
        !this.#scope.isConstant && book.groupKeys.length > 0 && (() => term("text", random.pick(book.groupKeys))),
        // TODAY is only asked what holds on every day, so that a seed always gives the same result.
        random.oneIn(15) && (() => term("text", 'TEXT(TODAY(), "HH:mm:ss")')),
      );
    }
    const next = () => random.below(depth);
    const printable = () => this.printable(next());
    return random.choose(
      () => this.#infix("text", printable(), ["&"], printable()),
      () => call("CONCAT", ...random.several(1, 3, printable)),
      () => call(random.pick(["UPPER", "LOWER", "TRIM"]), random.oneIn(3) ? printable() : this.text(next())),
      () => call("TEXT", this.number(next()), `"${random.pick(NUMBER_FORMATS)}"`),
      () => call("TEXT", this.date(next()), `"${random.pick(DATE_FORMATS)}"`),
      () => this.#choice("text", depth, (level) => this.text(level), "text"),
    );
  }

  day(depth: number): Term {
    const random = this.#random;
    const call = (name: string, ...args: Part[]) => this.#call("day", name, ...args);
    if (depth <= 0) {
      return random.choose(
        () => call("DATE", ...day(random).split("-").map(Number).map(String)),
        this.field("day", "day"),
        this.field("day", "day"),
        random.oneIn(3) && (() => this.#input("day", "date")),
      );
    }
    const whole = () =>
      random.choose(() => term("number", `${random.between(-25, 37)}`), this.field("number", "whole"));
    const field = () => (random.oneIn(6) ? random.pick(["1.9", "12.5", "0"]) : whole());
    return random.choose(
      () => call("DATE", random.pick(["2024", "2026", "2000", "2100", "1970"]), field(), field()),
      () => call("EDATE", this.day(random.below(depth)), whole()),
      () => call("EOMONTH", this.date(random.below(depth)), whole()),
      () => this.#choice("day", depth, (level) => this.day(level), "day"),
    );
  }

  date(depth: number): Term {
    return this.#random.choose(() => this.day(depth), this.field("date", "date"));
  }

  boolean(depth: number): Term {
    return this.#random.choose(
      () => term("boolean", this.#random.pick(["TRUE", "FALSE", "true", "False"])),
      this.field("boolean", "boolean"),
      depth > 0 && (() => this.#call("boolean", "ISBLANK", this.#perhapsEmpty(depth - 1))),
    );
  }

  /** With `isDateless`, the value is never a date. */
  value(depth: number, isDateless = false): Term {
    const random = this.#random;
    const value = (level: number) => this.value(level, isDateless);
    const extremes: ColumnKind[] = isDateless ? ["number"] : ["number", "date", "day"];
    const ifEmpty = () => {
      const name = random.pick(["IFEMPTY", "IFBLANK"]);
      return this.#call("value", name, this.#perhapsEmpty(depth - 1, isDateless), value(depth - 1));
    };
    const made = random.choose(
      () => this.number(depth),
      () => this.text(depth),
      () => random.pick([() => this.number(depth), () => this.text(depth), () => this.boolean(depth)])(),
      !isDateless && (() => this.date(depth)),
      this.field("value", "sparse", "code", isDateless ? "boolean" : "mixed"),
      !this.#scope.isConstant && random.oneIn(3) && this.#aggregate("value", ["MIN", "MAX"], ...extremes),
      depth > 0 && (() => (random.oneIn(2) ? ifEmpty() : this.#choice("value", depth, value, "sparse"))),
    );
    return term("value", made);
  }

  printable(depth: number): Term {
    const random = this.#random;
    const made = random.oneIn(5)
      ? random.choose(
          () => this.quotient(depth - 1),
          () => this.link(0),
          this.field("printable", "blankish", "blankish", "thousands"),
        )
      : this.value(depth);
    return term("printable", made);
  }

  link(depth: number): Term {
    const url = this.#random.pick(["https://example.com/", "https://example.com/a?b=1&c=2", "mailto:a@example.com"]);
    return this.#call("printable", "HYPERLINK", `"${url}"`, this.text(depth));
  }

  /** A division whose result may be `#DIV/0!`. */
  quotient(depth: number): Term {
    const zero = () => term("operand", this.#random.pick(["0", '""', "FALSE", '"0"']));
    const divisor = this.#random.choose(zero, () => this.#operand(0), this.field("operand", "sparse", "boolean"));
    return this.#infix("printable", parenthesized(this.#operand(depth)), ["/"], divisor);
  }

  #operand(depth: number): Term {
    const random = this.#random;
    if (!random.oneIn(4)) {
      const number = this.number(depth);
      return term("operand", depth > 0 && random.oneIn(2) ? parenthesized(number) : number);
    }
    return random.choose(
      () => term("operand", random.pick([`"${numericText(random)}"`, '"1,200.5"', '""', "TRUE", "FALSE"])),
      this.field("operand", "sparse", "code", "thousands", "boolean"),
    );
  }

  #perhapsEmpty(depth: number, isDateless = false): Term {
    return this.#random.choose(() => this.value(depth, isDateless), this.field("printable", "blankish", "sparse"));
  }

  #condition(depth: number): Term {
    const random = this.#random;
    // Parentheses keep a `&` apart from the comparison, since core does not say which binds tighter.
    const compare = (side: () => Term) => () => {
      const [left, right] = [side(), side()].map((each) => (depth > 0 ? parenthesized(each) : each)) as [Term, Term];
      return this.#infix("condition", left, COMPARATORS, right);
    };
    return random.choose(
      () => term("condition", this.#perhapsEmpty(depth)),
      () => term("condition", this.boolean(depth + 1)),
      () => this.#infix("condition", this.number(depth), COMPARATORS, this.number(depth)),
      compare(() => this.text(depth)),
      compare(() => this.date(depth)),
      compare(() => this.value(depth)),
      compare(() => this.value(0)),
    );
  }

  /** A call that gives one of several values of a type. */
  #choice(type: Type, depth: number, make: (depth: number) => Term, kind: ColumnKind): Term {
    const random = this.#random;
    const [branch, condition] = [() => make(random.below(depth)), () => this.#condition(random.below(depth))];
    const pair = () => [condition(), branch()];
    return random.choose(
      () => this.#call(type, "IF", condition(), branch(), branch()),
      () => this.#call(type, "IFS", ...random.several(1, 2, pair).flat(), "TRUE", branch()),
      !this.#scope.isConstant && (() => this.#lookup(type, kind, branch())),
    );
  }

  #lookup(type: Type, kind: ColumnKind, fallback: Term): Term {
    const random = this.#random;
    const table = this.#book.namedTable();
    const keyKind = random.pick(["key", "code", "whole", "day"] as const);
    const literal = { key: `"${key(random)}"`, code: `"${numericText(random)}"`, whole: "2", day: "DATE(2026, 3, 8)" };
    const wanted = this.field("value", keyKind)?.() ?? term("value", literal[keyKind]);
    const columns = [keyKind, kind].map((each) => `${table.source}[${table.column(each)}]`);
    return this.#call(type, "XLOOKUP", wanted, ...columns, fallback);
  }

  #aggregate(type: Type, names: string[], ...kinds: ColumnKind[]): () => Term {
    const [random, { block }] = [this.#random, this.#scope];
    return () => {
      const isOwn = block !== undefined && !random.oneIn(4);
      const table = isOwn ? block : this.#book.namedTable();
      return this.#call(type, random.pick(names), `${isOwn ? "" : table.source}[${table.column(...kinds)}]`);
    };
  }

  /** The way to make a field of the current record. There is none outside a block. */
  field(type: Type, ...kinds: ColumnKind[]): (() => Term) | undefined {
    const [random, { record, joined }] = [this.#random, this.#scope];
    if (!record) return undefined;
    return () => {
      const table = joined && random.oneIn(3) ? joined : record;
      const [prefix, header] = [table === joined || random.oneIn(10) ? table.source : "", table.column(...kinds)];
      return term(type, `${prefix}[${random.oneIn(15) ? ` ${header} ` : header}]`);
    };
  }

  #input(type: Type, declared: "number" | "date" | "text" | "select"): Term {
    return this.#setting(type, "__inputs__", this.#book.input(declared));
  }

  #setting(type: Type, sheet: string, name: string): Term {
    return term(type, this.#random.oneIn(2) ? name : `${sheet}[${name}]`);
  }

  #call(type: Type, name: string, ...args: Part[]): Term {
    const comma = this.#random.oneIn(8) ? "," : ", ";
    const spelled = this.#random.oneIn(10) ? name.toLowerCase() : name;
    return term(type, `${spelled}(`, ...args.flatMap((arg, at) => (at > 0 ? [comma, arg] : [arg])), ")");
  }

  #infix(type: Type, left: Part, operators: string[], right: Part): Term {
    const operator = this.#random.pick(operators);
    // Two minus signs in a row would read as the `--5` that core refuses.
    const space = operator !== "-" && this.#random.oneIn(5) ? "" : " ";
    return term(type, left, space + operator + space, right);
  }
}

const parenthesized = (inner: Term): Term => term(inner.type, "(", inner, ")");

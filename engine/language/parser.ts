import { type XtlError, xtlError } from "../errors.ts";
import { type Limits, limitError } from "../limits.ts";
import type { Mode } from "../mode.ts";
import { type Token, tokenize } from "./lexer.ts";
import { LEVELS } from "./operators.ts";
import type { Chain, Expression, SettingRef } from "./syntax.ts";
import { describe } from "./values.ts";

const SETTING_SHEETS: readonly SettingRef["sheet"][] = ["__config__", "__inputs__", "__lists__", "__sources__"];

const ADVICE: readonly [RegExp, string][] = [
  [/^[“”„‟‘’«»＂]$/, 'smart quotes do not delimit text; retype them as straight quotes (")'],
  [/^'$/, 'text takes double quotes (")'],
  [/^;$/, "arguments are separated by commas"],
  [/^\[$/, 'a column name needs its "]" on the same line'],
  [/^\{$/, 'an earlier "{{" is not closed'],
  [/^[-+]$/, "a sign belongs to number literals only; write 0 - x"],
];

/** Reads one marker's content, by recursive descent. Directives are read with the same steps. */
export class Parser {
  readonly source: string;
  readonly mode: Mode;
  readonly #offset: number;
  readonly #tokens: Token[];
  readonly #limits: Limits;
  #next = 0;
  #depth = 0;

  constructor(source: string, offset: number, limits: Limits, mode: Mode) {
    this.source = source;
    this.mode = mode;
    this.#offset = offset;
    this.#tokens = tokenize(source, offset);
    this.#limits = limits;
  }

  /** The token to be read next. After an error, the one at fault. */
  get token(): Token {
    return this.#tokens[this.#next] as Token;
  }

  /** The source from the next token on. */
  get remainder(): string {
    return this.source.slice(this.token.at - this.#offset);
  }

  /** Reads the next token if it is of this kind and, ignoring case, has one of these values. */
  accept(kind: Token["kind"], ...values: readonly string[]): Token | undefined {
    const { token } = this;
    if (token.kind !== kind || (values.length > 0 && !values.includes(token.value.toLowerCase()))) return undefined;
    if (kind !== "end") this.#next++;
    return token;
  }

  /** An expression that runs to the end of the marker. */
  whole(): Expression {
    const expression = this.expression();
    if (!this.accept("end")) throw this.#unexpected("an operator");
    return expression;
  }

  expression(): Expression {
    if (this.#depth++ > this.#limits.expressionNesting) {
      throw limitError(this.#limits, "expressionNesting", "The expression nests too deeply");
    }
    const expression = this.#level(0);
    this.#depth--;
    return expression;
  }

  /** `[name]` or `owner[name]`, if one comes next. */
  reference(): Expression | undefined {
    const { at } = this.token;
    const owner = this.#tokens[this.#next + 1]?.kind === "bracket" ? this.accept("name")?.value : undefined;
    const name = this.accept("bracket")?.value;
    if (name === undefined) return undefined;
    const sheet = SETTING_SHEETS.find((each) => each === owner);
    return sheet ? { kind: "setting", sheet, key: name, at } : { kind: "column", source: owner, name, at };
  }

  #level(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.#operand();
    const first = this.#level(level + 1);
    const rest: Chain["rest"][number][] = [];
    for (;;) {
      const operator = operators.find((each) => this.accept("symbol", each));
      if (!operator) return rest.length === 0 ? first : { kind: "chain", first, rest, at: first.at };
      rest.push({ operator, operand: this.#level(level + 1) });
    }
  }

  #operand(): Expression {
    const { at, value } = this.token;
    const reference = this.reference();
    if (reference) return reference;
    if (this.accept("text")) return { kind: "literal", value, at };
    const negative = this.#tokens[this.#next + 1]?.kind === "number" && this.accept("symbol", "-");
    const digits = this.accept("number")?.value;
    if (digits) return { kind: "literal", value: negative ? 0 - Number(digits) : Number(digits), at };
    if (this.accept("symbol", "(")) return this.#closed(this.expression());
    if (!this.accept("name")) throw this.#unexpected("a value");
    if (this.accept("symbol", "(")) return { kind: "call", name: value.toUpperCase(), args: this.#arguments(), at };
    if (/^(true|false)$/i.test(value)) return { kind: "literal", value: value.toLowerCase() === "true", at };
    return { kind: "name", name: value, at };
  }

  #arguments(): Expression[] {
    if (this.accept("symbol", ")")) return [];
    const args = [this.expression()];
    while (this.accept("symbol", ",")) args.push(this.expression());
    return this.#closed(args);
  }

  #closed<T>(inside: T): T {
    if (!this.accept("symbol", ")")) throw this.#unexpected('")"');
    return inside;
  }

  #unexpected(wanted: string): XtlError {
    const { kind, value } = this.token;
    const advice = kind === "text" ? undefined : ADVICE.find(([pattern]) => pattern.test(value))?.[1];
    const reason = advice ?? `expected ${wanted}, but found ${kind === "end" ? "the end" : `"${value}"`}`;
    return xtlError("xl3/eval/unsupported-syntax", `Unsupported expression ${describe(this.source)}: ${reason}`);
  }
}

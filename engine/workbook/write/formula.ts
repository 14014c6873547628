import { parse, type Token, tokenize } from "@borgar/fx/xlsx";
import type { Book } from "../../ooxml/book.ts";
import { encodeXstring } from "../../ooxml/xml/escape.ts";
import { timeToSerial } from "../../serials.ts";
import { check, DATE, either, FINITE, invalidValue, isObject, show, textUpTo } from "../check.ts";
import { storedFunctionName } from "./future-functions.ts";

const FORMULA = textUpTo(8192);

/** What a rule compares a cell with. */
export type Operand = number | string | Date | { readonly formula: string };

export const OPERAND = either(FINITE, DATE, [(value) => isObject(value) && "formula" in value, "{ formula }"]);

export function operandText(operand: Operand, book: Book): string {
  if (typeof operand === "number") return String(operand);
  if (typeof operand === "string") return encodeXstring(`"${operand.replaceAll('"', '""')}"`);
  return operand instanceof Date
    ? String(timeToSerial(operand.getTime(), book.date1904))
    : storedFormula(operand.formula);
}

/** A formula as a file holds it. One that does not parse is refused here, or Excel would refuse the whole file. */
export function storedFormula(formula: string): string {
  check("A formula", formula, FORMULA);
  const text = formula.trim().replace(/^=\s*/, "");
  const tokens = tokenize(text);
  if (!parses(text, tokens)) {
    throw invalidValue(
      `The formula ${show(formula)} does not parse; write it in English, with commas between arguments`,
    );
  }
  const parameters = declaredParameters(tokens);
  const spelt = tokens.map(({ type, value }, i) => {
    if (isName(type) && parameters.has(value.toLowerCase())) return `_xlpm.${value}`;
    // Files have no short forms for the current row, a spilled range or a single value.
    if (type === "operator" && (value === "#" || value === "@")) {
      const call = value === "#" ? "ANCHORARRAY" : "SINGLE";
      throw invalidValue(
        `The formula ${show(formula)} has the operator ${value}, which files spell ${call}(…); write that`,
      );
    }
    if (type === "structured" && value.startsWith("[") && !value.includes("]!")) {
      throw invalidValue(`The formula ${show(formula)} must name the table of ${value}, as in Table1${value}`);
    }
    if (type === "structured") return spellThisRow(value);
    return type === "func" && tokens[i + 1]?.value === "(" ? storedFunctionName(value) : value;
  });
  return encodeXstring(spelt.join(""));
}

const isName = (type: string): boolean => type === "range_named" || type === "func";

function parses(text: string, tokens: Token[]): boolean {
  try {
    // The parser does not know the form that a deleted range on another sheet takes.
    parse(text.includes("!#REF!") ? tokenize(text.replace(/!#REF!/g, "!A1")) : tokens);
    return text !== "" && !text.startsWith("=");
  } catch {
    return false;
  }
}

const spellThisRow = (reference: string): string =>
  reference.replace(/^([^[]*)\[@(.*)\]$/s, (_, table: string, columns: string) =>
    columns === ""
      ? `${table}[#This Row]`
      : `${table}[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`,
  );

/** The names that LET and LAMBDA bind, in lower case. */
function declaredParameters(all: readonly Token[]): Set<string> {
  const tokens = all.filter(({ type }) => type !== "whitespace" && type !== "newline");
  const names = new Set<string>();
  const calls: { name: string; argument: number }[] = [];
  for (const [i, { type, value }] of tokens.entries()) {
    const [call, before = "", after] = [calls.at(-1), tokens[i - 1]?.value, tokens[i + 1]?.value];
    if (value === "(" || value === "{") calls.push({ name: before.toUpperCase().replace("_XLFN.", ""), argument: 0 });
    else if (value === ")" || value === "}") calls.pop();
    else if (value === "," && call) call.argument++;
    else if (type === "range_named" && after === "," && /^[(,]$/.test(before) && !value.startsWith("_xlpm.")) {
      if (call?.name === "LAMBDA" || (call?.name === "LET" && call.argument % 2 === 0)) names.add(value.toLowerCase());
    }
  }
  return names;
}

// Finds the expressions whose result is a duration, so that a General cell can show it as one.
import { FUNCTIONS } from "../../language/functions/index.ts";
import type { ColumnRef, Expression } from "../../language/syntax.ts";

const KEEPS_UNIT = ["SUM", "AVERAGE", "AVG", "MIN", "MAX", "ABS"];

/** A duration times or divided by anything is left out: `[Hours] * 24` is meant as a plain number. */
export function givesDuration(node: Expression, holdsDurations: (column: ColumnRef) => boolean): boolean {
  const gives = (operand: Expression): boolean => givesDuration(operand, holdsDurations);
  if (node.kind === "column") return holdsDurations(node);
  if (node.kind === "chain")
    return gives(node.first) && node.rest.every(({ operator, operand }) => /^[+-]$/.test(operator) && gives(operand));
  if (node.kind !== "call") return false;
  if (KEEPS_UNIT.includes(node.name)) return node.args.some(gives);
  const results = node.args.filter((_, i) => FUNCTIONS.get(node.name)?.passesOn?.(i));
  return (
    results.some(gives) && results.every((each) => gives(each) || (each.kind === "literal" && !Number(each.value)))
  );
}

import type { Area } from "../address.ts";
import { relativeFormula } from "../formula.ts";
import { child, children, type Element, element, serialize } from "../xml.ts";
import { overlap, parseAreas, unionName } from "./areas.ts";
import { sorted, tidy } from "./tidy.ts";

interface RangeRule {
  rule: Element;
  areas: Area[];
}

const WITHOUT_OPERATOR = ["none", "list", "custom"];

/** Conditional formats and validations, by the cells that each covers, however a writer split or joined the ranges. */
export function rangeRules(worksheet: Element): Element[] {
  return [...joined(conditionalFormats(worksheet)), ...joined(validations(worksheet))];
}

function conditionalFormats(worksheet: Element): RangeRule[] {
  const rules = children(worksheet, "conditionalFormatting")
    .flatMap((group) => children(group, "cfRule").map((rule) => ({ rule, areas: parseAreas(group.attributes.sqref) })))
    .sort((a, b) => Number(a.rule.attributes.priority) - Number(b.rule.attributes.priority));
  // A priority matters only against the rules that it shares a cell with.
  const ranks: number[] = [];
  return rules.map(({ rule, areas }, index) => {
    const meets = (other: RangeRule) => other.areas.some((a) => areas.some((b) => overlap(a, b)));
    const rank =
      rules.slice(0, index).reduce((top, other, at) => (meets(other) ? Math.max(top, ranks[at] ?? 0) : top), 0) + 1;
    ranks.push(rank);
    const { type, aboveAverage } = rule.attributes;
    const attributes = {
      ...rule.attributes,
      priority: String(rank),
      aboveAverage: type === "aboveAverage" ? aboveAverage : undefined,
    };
    return { rule: element("cfRule", attributes, rule.children), areas };
  });
}

function validations(worksheet: Element): RangeRule[] {
  return children(child(worksheet, "dataValidations"), "dataValidation").map((node) => {
    const { sqref, type = "none", operator = "between" } = node.attributes;
    const compares = !WITHOUT_OPERATOR.includes(type);
    const formulas = [
      type === "none" ? undefined : child(node, "formula1"),
      compares && /between/i.test(operator) ? child(node, "formula2") : undefined,
    ];
    const attributes = { ...node.attributes, sqref: undefined, operator: compares ? operator : undefined };
    return { rule: element("dataValidation", attributes, formulas), areas: parseAreas(sqref) };
  });
}

function joined(rules: RangeRule[]): Element[] {
  const byContent = new Map<string, RangeRule>();
  for (const { rule, areas } of rules) {
    const origin = { row: areas[0]?.top ?? 1, column: areas[0]?.left ?? 1 };
    const content = tidy(rule) ?? rule;
    for (const node of content.children) {
      if (node.name.startsWith("formula")) node.text = relativeFormula(node.text.replace(/^=/, ""), origin);
    }
    const key = serialize(content);
    const same = byContent.get(key);
    if (same) same.areas.push(...areas);
    else byContent.set(key, { rule: content, areas: [...areas] });
  }
  const placed = [...byContent.values()].map(({ rule, areas }) =>
    element(rule.name, { ...rule.attributes, sqref: unionName(areas) }, rule.children),
  );
  return sorted(placed);
}

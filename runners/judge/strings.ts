import type { Package } from "./package.ts";
import { child, children, type Element, unescapeText } from "./xml.ts";

/** A shared or inline string: its characters, or its element too if it has runs. */
export type StringItem = string | { text: string; rich: Element };

/** The characters of a shared or inline string, without its phonetic guide. */
export function stringText(item: Element | undefined): string {
  let text = unescapeText(child(item, "t")?.text ?? "");
  for (const run of children(item, "r")) text += unescapeText(child(run, "t")?.text ?? "");
  return text;
}

export const stringItem = (item: Element): StringItem =>
  child(item, "r") ? { text: stringText(item), rich: item } : stringText(item);

export function readStrings(parts: Package, part: string): StringItem[] {
  const strings: StringItem[] = [];
  parts.xml(part, {
    take(node, _, depth) {
      if (node.name !== "si" || depth !== 1) return false;
      strings.push(stringItem(node));
      return true;
    },
  });
  return strings;
}

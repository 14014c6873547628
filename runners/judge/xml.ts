export { type ParseOptions, parseXml } from "./parse.ts";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** White space between child elements is not text. */
  text: string;
  /** Attributes that do not count themselves but decide what does. A message shows them. */
  reasons?: Record<string, string>;
}

/** Builds an element, leaving out the attributes and children that are undefined. */
export function element(
  name: string,
  attributes: Record<string, string | undefined> = {},
  children: (Element | undefined)[] = [],
  text = "",
): Element {
  const given = Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { name, attributes: Object.fromEntries(given), children: children.filter((node) => node !== undefined), text };
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  if (parent) for (const node of parent.children) if (node.name === name) return node;
  return undefined;
}

export const children = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((node) => node.name === name) ?? [];

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

export function sameAttributes(a: Record<string, string>, b: Record<string, string>): boolean {
  let count = 0;
  for (const key in a) {
    if (a[key] !== b[key]) return false;
    count++;
  }
  for (const _ in b) count--;
  return count === 0;
}

const ESCAPED = /[&<>"\t\n\r]/g;
const escaped = (text: string): string =>
  text.search(ESCAPED) < 0 ? text : text.replace(ESCAPED, (mark) => `&#${mark.charCodeAt(0)};`);

/** The start tag, with its attributes in order of name, and any text. */
export function opening({ name, attributes, text }: Element): string {
  const written = Object.keys(attributes)
    .sort()
    .map((key) => ` ${key}="${escaped(attributes[key] ?? "")}"`);
  return `<${name}${written.join("")}>${escaped(text)}`;
}

/** One spelling for each tree: equal trees give equal text. */
export function serialize(node: Element, indent = ""): string {
  const inner = node.children.map((each) => `\n${serialize(each, `${indent}  `)}`).join("");
  return `${indent}${opening(node)}${inner && `${inner}\n${indent}`}</${node.name}>`;
}

/** Undoes `_xHHHH_`, with which a workbook spells the characters that XML cannot hold. */
export const unescapeText = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;

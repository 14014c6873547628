import { type Element, serialize } from "../xml.ts";
import * as tables from "./tables.ts";

const setOf = (list: string) => new Set(tables.words(list));
const setsOf = (table: Record<string, string>) =>
  new Map(Object.entries(table).map(([name, list]) => [name, setOf(list)]));

const NOISE_ELEMENTS = setOf(tables.NOISE_ELEMENTS);
const NOISE_ATTRIBUTES = setsOf(tables.NOISE_ATTRIBUTES);
const DEFAULTS = setsOf(tables.DEFAULTS);
const EMPTY_MEANS_ABSENT = setOf(tables.EMPTY_MEANS_ABSENT);
const UNORDERED = setOf(tables.UNORDERED);
const TEXT_ATTRIBUTES = setOf(tables.TEXT_ATTRIBUTES);

export const isNoise = (name: string, key: string): boolean =>
  key.startsWith("xr:") || [name, "*"].some((owner) => NOISE_ATTRIBUTES.get(owner)?.has(key));

export function sorted(nodes: Element[]): Element[] {
  const keyed = nodes.map((node) => ({ node, key: serialize(node) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ node }) => node);
}

/** A number to `places` decimals. */
export const rounded = (value: string | undefined, places: number): string | undefined =>
  value === undefined ? undefined : String(Number(Number(value).toFixed(places)));

function respell(name: string, key: string, value: string): string {
  if (name === "a:srgbClr") return value.toUpperCase();
  if (TEXT_ATTRIBUTES.has(key) || name === "filter" || name === "customFilter") return value;
  if (value === "true" || value === "false") return value === "true" ? "1" : "0";
  return /^-?\d*\.\d+$|^-?\d+(\.\d*)?[eE][-+]\d+$/.test(value) ? String(Number(value)) : value;
}

/** Applies the tables to a tree. Undefined means that nothing of it counts. */
export function tidy(node: Element | undefined): Element | undefined {
  if (!node || NOISE_ELEMENTS.has(node.name)) return undefined;
  const { name, text, reasons } = node;
  const attributes: Record<string, string> = {};
  for (const [key, written] of Object.entries(node.attributes)) {
    const value = respell(name, key, written);
    if (!isNoise(name, key) && !DEFAULTS.get(name)?.has(`${key}=${value}`)) attributes[key] = value;
  }
  const children = node.children.flatMap((each) => tidy(each) ?? []);
  const isBare = children.length === 0 && text === "";
  const isEmptyExtension = /(^|:)ext$/.test(name) && "uri" in attributes;
  if (isBare && (isEmptyExtension || (EMPTY_MEANS_ABSENT.has(name) && Object.keys(attributes).length === 0)))
    return undefined;
  return { name, attributes, text, children: UNORDERED.has(name) ? sorted(children) : children, reasons };
}

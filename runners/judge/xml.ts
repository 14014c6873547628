import { SaxesParser, type SaxesTagNS } from "saxes";
import { kitError, messageOf } from "../errors.ts";
import { unifiedName } from "./namespaces.ts";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** White space between child elements is not text. */
  text: string;
}

export interface ParseOptions {
  /** Keeps prefixes and namespace declarations as they were written. */
  verbatim?: boolean;
  /** Sees each element as it closes. Returning true takes it out of the tree, so that a long sheet is never held whole. */
  take?: (element: Element, parent: Element) => boolean;
}

const MAX_DEPTH = 256;
const XMLNS = "http://www.w3.org/2000/xmlns/";
const CHUNK = 1 << 20;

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

export const child = (parent: Element | undefined, name: string): Element | undefined =>
  parent?.children.find((node) => node.name === name);

export const children = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((node) => node.name === name) ?? [];

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

export function parseXml(bytes: Uint8Array, part: string, { verbatim, take }: ParseOptions = {}): Element {
  const document = element("");
  const open: Element[] = [];
  let current = document;
  const addText = (text: string) => {
    current.text += text;
  };
  const parser = new SaxesParser({ xmlns: true });
  parser.on("doctype", () => parser.fail("a DTD is not allowed"));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    if (open.push(current) > MAX_DEPTH) parser.fail(`elements nest deeper than ${MAX_DEPTH}`);
    current = fromTag(tag, verbatim);
  });
  parser.on("closetag", () => {
    const parent = open.pop() ?? document;
    if (current.children.length > 0 && !/[^ \t\r\n]/.test(current.text)) current.text = "";
    if (!take?.(current, parent)) parent.children.push(current);
    current = parent;
  });
  try {
    const decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
    for (let at = 0; at < bytes.length; at += CHUNK) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK), { stream: at + CHUNK < bytes.length }));
    }
    parser.close();
  } catch (error) {
    throw kitError("xl3/package/invalid-xml", `${part} is not well-formed XML: ${messageOf(error)}`);
  }
  return document.children[0] ?? document;
}

function fromTag(tag: SaxesTagNS, verbatim = false): Element {
  const attributes: Record<string, string> = {};
  for (const { name, uri, local, value } of Object.values(tag.attributes)) {
    if (verbatim) attributes[name] = value;
    else if (uri !== XMLNS) attributes[unifiedName(uri, local)] = value;
  }
  return { name: verbatim ? tag.name : unifiedName(tag.uri, tag.local), attributes, children: [], text: "" };
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : "utf-8";
}

const escaped = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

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
  text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

import { unifiedName } from "./namespaces.ts";
import type { Element } from "./xml.ts";

/** The elements that rows and shared strings are made of. */
const ELEMENTS = new Set(
  "row c v f is si t r rPr rPh phoneticPr rFont sz color b i u strike vertAlign family charset scheme".split(" "),
);
const MAX_DEPTH = 8;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const [QUOTE, AMPERSAND, APOSTROPHE, SLASH, OPEN, EQUALS, CLOSE] = [0x22, 0x26, 0x27, 0x2f, 0x3c, 0x3d, 0x3e];
const NAME_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w:]/.test(String.fromCharCode(byte))));
/** A longer slice of a string would keep all of that string in memory. */
const MAX_SLICE = 12;
const WINDOW = 4096;

/** Thrown at whatever the scanner leaves to the full parser. */
const DECLINED = new Error("not plain XML");

const isSpace = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;

/**
 * Reads rows and shared strings in the plain XML that writers use, from valid UTF-8. It refuses nothing: at a comment,
 * CDATA, a namespace declaration or any fault, it declines, and saxes decides.
 */
export class Scanner {
  /** Where the element last read ends. */
  at = 0;
  readonly #bytes: Buffer;
  readonly #namespaces: Map<string, string>;
  readonly #verbatim: boolean;
  readonly #elementNames = new Map<string, string>();
  readonly #attributeNames = new Map<string, string>();
  #window = "";
  #windowStart = 0;

  constructor(bytes: Buffer, namespaces: Map<string, string>, verbatim: boolean) {
    this.#bytes = bytes;
    this.#namespaces = namespaces;
    this.#verbatim = verbatim;
  }

  /** The element that follows `start` after any white space, or undefined if the scanner declines it. */
  read(start: number): Element | undefined {
    this.at = start;
    try {
      this.#skipSpace();
      return this.#element(1);
    } catch (error) {
      if (error === DECLINED) return undefined;
      throw error;
    }
  }

  /** The white space at `start`, with its line ends as XML reads them. */
  spaceAt(start: number): string {
    let end = start;
    while (isSpace(this.#bytes[end])) end++;
    return end === start ? "" : this.#slice(start, end).replace(/\r\n?/g, "\n");
  }

  #element(depth: number): Element {
    const bytes = this.#bytes;
    if (depth > MAX_DEPTH) throw DECLINED;
    this.#expect(OPEN);
    const written = this.#name();
    const name = this.#elementNames.get(written) ?? this.#learnElement(written);
    const node: Element = { name, attributes: this.#attributes(), children: [], text: "" };
    const isEmpty = bytes[this.at] === SLASH;
    if (isEmpty) this.at++;
    this.#expect(CLOSE);
    if (isEmpty) return node;
    while (true) {
      if (bytes[this.at] !== OPEN) node.text += this.#characters(OPEN);
      if (bytes[this.at + 1] === SLASH) break;
      const inner = this.#element(depth + 1);
      // A first push would reserve room for many, and most elements have one child.
      if (node.children.length === 0) node.children = [inner];
      else node.children.push(inner);
    }
    this.at += 2;
    for (let index = 0; index < written.length; index++) this.#expect(written.charCodeAt(index));
    this.#expect(CLOSE);
    if (node.text !== "" && node.children.length > 0 && !/[^ \t\r\n]/.test(node.text)) node.text = "";
    return node;
  }

  #attributes(): Record<string, string> {
    const bytes = this.#bytes;
    const attributes: Record<string, string> = {};
    while (isSpace(bytes[this.at])) {
      this.#skipSpace();
      if (bytes[this.at] === SLASH || bytes[this.at] === CLOSE) break;
      const written = this.#name();
      const name = this.#attributeNames.get(written) ?? this.#learnAttribute(written);
      this.#expect(EQUALS);
      const quote = bytes[this.at++];
      if ((quote !== QUOTE && quote !== APOSTROPHE) || Object.hasOwn(attributes, name)) throw DECLINED;
      const value = this.#characters(quote);
      // A store by a fixed name is several times as fast, and a cell has no others.
      if (name === "r") attributes.r = value;
      else if (name === "s") attributes.s = value;
      else if (name === "t") attributes.t = value;
      else attributes[name] = value;
      this.at++;
    }
    return attributes;
  }

  /** Text or an attribute's value, up to the byte `stop`. */
  #characters(stop: number): string {
    const bytes = this.#bytes;
    const start = this.at;
    let end = start;
    let isSimple = true;
    for (let byte = bytes[end]; byte !== stop; byte = bytes[++end]) {
      if (byte === undefined || byte === OPEN) throw DECLINED;
      if (byte < 0x20 || byte > 0x7e || byte === AMPERSAND || byte === CLOSE) isSimple = false;
    }
    this.at = end;
    return isSimple ? this.#slice(start, end) : decode(bytes.toString("utf8", start, end), stop !== OPEN);
  }

  #name(): string {
    const start = this.at;
    let end = start;
    while (NAME_BYTES[this.#bytes[end] ?? 0]) end++;
    this.at = end;
    return this.#slice(start, end);
  }

  /** ASCII text. Cutting it from a decoded window is far quicker than decoding each piece. */
  #slice(start: number, end: number): string {
    if (end - start === 1) return String.fromCharCode(this.#bytes[start] ?? 0);
    if (end - start > MAX_SLICE) return this.#bytes.toString("latin1", start, end);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#window = this.#bytes.toString("latin1", start, Math.min(start + WINDOW, this.#bytes.length));
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  #learnElement(written: string): string {
    const { prefix, local } = split(written);
    const name = unifiedName(this.#namespace(prefix), local);
    if (!ELEMENTS.has(name)) throw DECLINED;
    return this.#remember(this.#elementNames, written, name);
  }

  #learnAttribute(written: string): string {
    const { prefix, local } = split(written);
    const uri = prefix && this.#namespace(prefix);
    // With two prefixes for one namespace, two names may be one attribute.
    const hasAlias = prefix && [...this.#namespaces].some(([other, same]) => other && other !== prefix && same === uri);
    if (written === "xmlns" || hasAlias) throw DECLINED;
    return this.#remember(this.#attributeNames, written, unifiedName(uri, local));
  }

  #remember(names: Map<string, string>, written: string, unified: string): string {
    const name = this.#verbatim ? written : unified;
    names.set(written, name);
    return name;
  }

  #namespace(prefix: string): string {
    const uri = this.#namespaces.get(prefix);
    if (!uri) throw DECLINED;
    return uri;
  }

  #skipSpace(): void {
    while (isSpace(this.#bytes[this.at])) this.at++;
  }

  #expect(byte: number): void {
    if (this.#bytes[this.at++] !== byte) throw DECLINED;
  }
}

function split(name: string): { prefix: string; local: string } {
  const [, prefix = "", local] = /^(?:([A-Za-z]\w*):)?([A-Za-z]\w*)$/.exec(name) ?? [];
  if (!local) throw DECLINED;
  return { prefix, local };
}

function decode(written: string, isAttribute: boolean): string {
  if (NOT_XML.test(written) || written.includes("]]>")) throw DECLINED;
  const text = isAttribute ? written.replace(/\r\n|[\t\n\r]/g, " ") : written.replace(/\r\n?/g, "\n");
  return text.includes("&") ? text.replace(/&(?:([#\w]+);)?/g, (_, name = "") => referenced(name)) : text;
}

function referenced(name: string): string {
  const entity = ENTITIES.get(name);
  if (entity) return entity;
  const code = /^#(\d+|x[\dA-Fa-f]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  if (code > 0x10ffff || NOT_XML.test(String.fromCodePoint(code))) throw DECLINED;
  return String.fromCodePoint(code);
}

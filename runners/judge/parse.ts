import { SaxesParser, type SaxesTagNS } from "saxes";
import { codeOf, kitError } from "../errors.ts";
import { type FullParser, readLongList } from "./long-list.ts";
import { unifiedName } from "./namespaces.ts";
import type { Element } from "./xml.ts";

export interface ParseOptions {
  /** Keeps prefixes and namespace declarations as they were written. */
  verbatim?: boolean;
  /**
   * Sees each row and shared string as it closes, and may see other elements. The root has depth 0. Returning true takes
   * the element out of the tree, so that a long sheet is never held whole.
   */
  take?: (element: Element, parent: Element, depth: number) => boolean;
  /** Lets rows and shared strings stay in the part's bytes until they are looked at. */
  lazy?: boolean;
  /** Whether the scanner reads what it can. By default it does so in long parts only. */
  scan?: boolean;
}

const MAX_DEPTH = 256;
const XML = "http://www.w3.org/XML/1998/namespace";
const XMLNS = "http://www.w3.org/2000/xmlns/";
const CHUNK = 1 << 20;
const LONG_PART = 1 << 16;

export function parseXml(bytes: Uint8Array, part: string, options: ParseOptions = {}): Element {
  const { scan = bytes.length >= LONG_PART, verbatim = false, lazy = false, take } = options;
  const parser = new TreeParser(bytes, part, verbatim, take);
  if (!scan || encodingOf(bytes) !== "utf-8") return parser.finish(0);
  try {
    return parser.finish(readLongList(bytes, parser, verbatim, lazy));
  } catch (error) {
    // saxes has not counted the lines that were scanned, so it reads the part alone to name the place.
    if (codeOf(error) === "xl3/package/invalid-xml") new TreeParser(bytes, part, verbatim, () => true).finish(0);
    throw error;
  }
}

/** Builds a tree with saxes. */
class TreeParser implements FullParser {
  readonly #saxes = new SaxesParser({ xmlns: true });
  readonly #bytes: Uint8Array;
  readonly #part: string;
  readonly #take: ParseOptions["take"];
  readonly #decoder: InstanceType<typeof TextDecoder>;
  readonly #document: Element = { name: "", attributes: {}, children: [], text: "" };
  readonly #open: { parent: Element; tag: SaxesTagNS }[] = [];
  #current = this.#document;
  #tags = 0;

  constructor(bytes: Uint8Array, part: string, verbatim: boolean, take: ParseOptions["take"]) {
    this.#bytes = bytes;
    this.#part = part;
    this.#take = take;
    try {
      this.#decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
    } catch {
      throw this.#fault(`declares the encoding "${encodingOf(bytes)}", which is unknown`);
    }
    const saxes = this.#saxes;
    const addText = (text: string) => {
      this.#current.text += text;
    };
    saxes.on("error", ({ message }) => {
      throw this.#fault(`is not well-formed XML: ${message}`);
    });
    saxes.on("doctype", () => {
      throw this.#fault(`has a DTD at ${saxes.line}:${saxes.column}, which a workbook may not have`);
    });
    saxes.on("text", addText);
    saxes.on("cdata", addText);
    saxes.on("opentag", (tag) => {
      if (this.#open.push({ parent: this.#current, tag }) > MAX_DEPTH) {
        throw this.#fault(`has elements that nest deeper than ${MAX_DEPTH}, at ${saxes.line}:${saxes.column}`);
      }
      this.#current = fromTag(tag, verbatim);
      this.#tags++;
    });
    saxes.on("closetag", () => {
      const node = this.#current;
      if (node.children.length > 0 && !/[^ \t\r\n]/.test(node.text)) node.text = "";
      this.#current = this.#open.pop()?.parent ?? this.#document;
      this.#tags++;
      this.add(node);
    });
  }

  readonly add = (node: Element): void => {
    if (!this.#take?.(node, this.#current, this.#open.length)) this.#current.children.push(node);
  };

  current(): Element {
    return this.#current;
  }

  namespaces(): Map<string, string> | undefined {
    if ((this.#saxes.xmlDecl.version ?? "1.0") !== "1.0" || this.#open.length > 2) return undefined;
    return new Map([["xml", XML], ...this.#open.flatMap(({ tag }) => Object.entries(tag.ns))]);
  }

  feed(start: number, end: number): void {
    for (let at = start; at < end; at += CHUNK) this.#saxes.write(this.#decode(at, Math.min(at + CHUNK, end)));
  }

  feedTag(start: number, end: number): boolean {
    const before = this.#tags;
    this.feed(start, end);
    return this.#tags > before;
  }

  /** Reads from `start` to the end, and gives the root. */
  finish(start: number): Element {
    this.feed(start, this.#bytes.length);
    this.#saxes.close();
    return this.#document.children[0] ?? this.#document;
  }

  #decode(start: number, end: number): string {
    try {
      return this.#decoder.decode(this.#bytes.subarray(start, end), { stream: end < this.#bytes.length });
    } catch {
      const encoding = encodingOf(this.#bytes);
      const lines = new TextDecoder(encoding)
        .decode(this.#bytes.subarray(0, end))
        .split("\ufffd", 1)
        .join()
        .split("\n");
      const place = `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
      throw this.#fault(`holds bytes that are not ${encoding.toUpperCase()}, at ${place}`);
    }
  }

  #fault(problem: string): Error {
    return kitError("xl3/package/invalid-xml", `${this.#part} ${problem}`);
  }
}

function fromTag(tag: SaxesTagNS, verbatim: boolean): Element {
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

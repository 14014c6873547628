import { isUtf8 } from "node:buffer";
import { Scanner } from "./scanner.ts";
import type { Element } from "./xml.ts";

/** What reading a long list needs of the full parser. */
export interface FullParser {
  /** Gives it the bytes from `start` to `end`. */
  feed(start: number, end: number): void;
  /** The same for one tag. True if it was a tag, and not a part of a comment or the like. */
  feedTag(start: number, end: number): boolean;
  /** The innermost open element. */
  current(): Element;
  /** The namespaces in force there, by prefix. Undefined if the scanner's rules do not hold there. */
  namespaces(): Map<string, string> | undefined;
  /** Adds a child to that element. */
  add(node: Element): void;
}

/** Neighbouring items that the scanner has read: where each ends, and the white space between them. */
interface Run {
  ends: number[];
  space: string;
}

const LIST_TAG = /<(\w+:)?(sheetData|sst)(?:\s[^<>]*)?>/;
/** Room for the widths of every column, which come before the rows. */
const MAX_HEAD = 2 << 20;

/** The runs of each part by where they start, so that Stage 2 need not look for the items again. */
const knownRuns = new WeakMap<Uint8Array, Map<number, Run>>();

/**
 * Reads a part as far as its last row or shared string, by the scanner wherever it can and by the full parser
 * elsewhere. Returns where the full parser is to go on.
 */
export function readLongList(part: Uint8Array, parser: FullParser, verbatim: boolean, lazy: boolean): number {
  const bytes = Buffer.from(part.buffer, part.byteOffset, part.length);
  const tag = LIST_TAG.exec(bytes.toString("latin1", 0, Math.min(bytes.length, MAX_HEAD)));
  if (!tag || tag[0].endsWith("/>") || !isUtf8(bytes)) return 0;
  let at = tag.index + tag[0].length;
  parser.feed(0, tag.index);
  const namespaces = parser.feedTag(tag.index, at) && parser.namespaces();
  if (!namespaces) return at;

  const list = parser.current();
  const scanner = new Scanner(bytes, namespaces, verbatim);
  const items = new Items(scanner);
  const runs = knownRuns.get(part) ?? new Map<number, Run>();
  knownRuns.set(part, runs);
  const endTag = `</${tag[1] ?? ""}${tag[2] === "sst" ? "si" : "row"}>`;
  for (let isBetweenItems = true; ; ) {
    if (isBetweenItems) {
      const run = (lazy && runs.get(at)) || scanRun(scanner, at, lazy ? undefined : parser.add);
      if (run.ends.length > 0) runs.set(at, run);
      list.text += run.space;
      for (const end of run.ends) {
        if (lazy) parser.add(new LazyItem(items, at));
        at = end;
      }
    }
    const next = bytes.indexOf(endTag, at);
    if (next < 0) return at;
    parser.feed(at, next);
    at = next + endTag.length;
    isBetweenItems = parser.feedTag(next, at) && parser.current() === list;
  }
}

function scanRun(scanner: Scanner, start: number, add: ((node: Element) => void) | undefined): Run {
  const run: Run = { ends: [], space: "" };
  for (let at = start, node = scanner.read(at); node; node = scanner.read(at)) {
    run.space += scanner.spaceAt(at);
    at = scanner.at;
    run.ends.push(at);
    add?.(node);
  }
  return run;
}

/** Reads items again, and keeps only the last. */
class Items {
  readonly #scanner: Scanner;
  #start = -1;
  #node: Element | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  at(start: number): Element {
    if (start !== this.#start) this.#node = this.#scanner.read(start);
    this.#start = start;
    if (!this.#node) throw new Error("a part's bytes were changed after it was read");
    return this.#node;
  }
}

/** A row or shared string that stays in the part's bytes until it is looked at. It cannot be changed. */
export class LazyItem implements Element {
  readonly #items: Items;
  readonly #start: number;

  constructor(items: Items, start: number) {
    this.#items = items;
    this.#start = start;
  }

  get name(): string {
    return this.#items.at(this.#start).name;
  }

  get attributes(): Record<string, string> {
    return this.#items.at(this.#start).attributes;
  }

  get children(): Element[] {
    return this.#items.at(this.#start).children;
  }

  get text(): string {
    return this.#items.at(this.#start).text;
  }
}

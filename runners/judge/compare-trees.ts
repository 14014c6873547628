import { type Element, element, opening, sameAttributes } from "./xml.ts";

/** An element and the way to it from the root. */
export interface Path {
  node: Element;
  above: Path | undefined;
}

/** One way in which two trees differ, at the end of `path`. */
export interface Mismatch {
  path: Path;
  problem: "differs" | "is missing" | "is not expected here" | "is not expected";
  /** What stands in the place of an element that differs. */
  actual?: Element;
}

const MAX_EXCERPT = 200;
/** With more children than this, an element is not checked for equality first, which would read them twice. */
const MANY_CHILDREN = 1000;

/** An element's name, with the attribute that tells it from its siblings. */
function label({ name, attributes }: Element): string {
  const key = attributes.r ?? attributes.ref ?? attributes.sqref ?? attributes.Id;
  return key === undefined ? name : `${name}[${key}]`;
}

export const pathText = ({ node, above }: Path): string => (above ? `${pathText(above)}/${label(node)}` : label(node));

export const cellOn = (path: Path | undefined): string | undefined =>
  path && (path.node.name === "c" ? path.node.attributes.r : cellOn(path.above));

export const describeMismatch = ({ path, problem, actual }: Mismatch): string =>
  actual ? `expected ${shown(path.node)}, got ${shown(actual)}` : `${excerpt(path.node)} ${problem}`;

const shown = (node: Element): string =>
  opening(node.reasons ? element(node.name, { ...node.attributes, ...node.reasons }, [], node.text) : node);

function excerpt(node: Element): string {
  let text = "";
  const spell = (each: Element) => {
    text += shown(each);
    for (const inner of each.children) if (text.length <= MAX_EXCERPT) spell(inner);
    text += `</${each.name}>`;
  };
  spell(node);
  return text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT)}…` : text;
}

const opensAlike = (a: Element, b: Element): boolean =>
  a.name === b.name && a.text === b.text && sameAttributes(a.attributes, b.attributes);

/** The pairs of resolved styles that were found equal. Every cell repeats one. */
const equalStyles = new WeakMap<Element, Element>();

function isEqual(a: Element, b: Element | undefined): boolean {
  if (!b) return false;
  const isStyle = a.name === "style";
  if (isStyle && equalStyles.get(a) === b) return true;
  if (!opensAlike(a, b)) return false;
  const left = a.children;
  const right = b.children;
  if (left.length !== right.length) return false;
  let index = 0;
  for (const node of left) if (!isEqual(node, right[index++])) return false;
  if (isStyle) equalStyles.set(a, b);
  return true;
}

/** Every mismatch, in the order of the document. */
export function* compareTrees(expected: Element, actual: Element): Generator<Mismatch> {
  const root = { node: expected, above: undefined };
  if (!opensAlike(expected, actual)) yield { path: root, problem: "differs", actual };
  const open = [new Pairing(root, actual)];
  for (let pairing = open.at(-1); pairing; pairing = open.at(-1)) {
    const step = pairing.next();
    if (!step) open.pop();
    else if (!step.actual) yield step;
    else {
      if (!opensAlike(step.path.node, step.actual)) yield step;
      open.push(new Pairing(step.path, step.actual));
    }
  }
}

/** Pairs two elements' children by label, so that one that is missing is told once and does not put the rest out of step. */
class Pairing {
  readonly #path: Path;
  readonly #wanted: Element[];
  readonly #found: Element[];
  #left = 0;
  #right = 0;
  /** How many found children of each label are still to come. Counted only once the two are out of step. */
  #remaining: Map<string, number> | undefined;

  constructor(path: Path, actual: Element) {
    this.#path = path;
    this.#wanted = path.node.children;
    this.#found = actual.children;
  }

  /** The next child that has no partner, or that may differ from its partner. */
  next(): Mismatch | undefined {
    while (true) {
      const node = this.#wanted[this.#left];
      const other = this.#found[this.#right];
      if (!node) return other && this.#mismatch(this.#pass(other), "is not expected");
      const isSame = node.children.length <= MANY_CHILDREN && isEqual(node, other);
      if (other && (isSame || label(node) === label(other))) {
        this.#left++;
        this.#pass(other);
        if (!isSame) return this.#mismatch(node, "differs", other);
      } else if (other && this.#isToCome(node)) return this.#mismatch(this.#pass(other), "is not expected here");
      else {
        this.#left++;
        return this.#mismatch(node, "is missing");
      }
    }
  }

  #mismatch(node: Element, problem: Mismatch["problem"], actual?: Element): Mismatch {
    return { path: { node, above: this.#path }, problem, actual };
  }

  #pass(other: Element): Element {
    this.#right++;
    if (this.#remaining) count(this.#remaining, other, -1);
    return other;
  }

  #isToCome(node: Element): boolean {
    if (!this.#remaining) {
      this.#remaining = new Map();
      for (const other of this.#found.slice(this.#right)) count(this.#remaining, other, 1);
    }
    return Boolean(this.#remaining.get(label(node)));
  }
}

function count(counts: Map<string, number>, node: Element, by: number): void {
  const key = label(node);
  counts.set(key, (counts.get(key) ?? 0) + by);
}

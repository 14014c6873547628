import { createHash } from "node:crypto";
import type { Difference } from "../../bindings/typescript/index.ts";
import { type Element, element, opening, sameAttributes } from "./xml.ts";

/** A package in a canonical form: two packages are equal when these are. */
export type CanonicalParts = Map<string, { tree: Element; sheet?: string }>;

/** Stands for a part that is not XML. */
export const binary = (bytes: Uint8Array): Element =>
  element("binary", { bytes: String(bytes.length), sha256: createHash("sha256").update(bytes).digest("hex") });

/** Stage 2: every part, element by element. */
export function* compareParts(expected: CanonicalParts, actual: CanonicalParts): Generator<Difference> {
  for (const [part, { tree, sheet }] of expected) {
    const other = actual.get(part);
    if (!other) yield { kind: "part", part, message: `the part ${part} is missing` };
    for (const { path, problem } of other ? compareTrees(tree, other.tree, inside(undefined, tree)) : []) {
      const difference: Difference = {
        kind: "part",
        part,
        message: `${part}: in ${path.text || "the root"}, ${problem}`,
      };
      if (sheet) difference.sheet = sheet;
      if (sheet && path.cell) difference.cell = path.cell;
      yield difference;
    }
  }
  for (const part of actual.keys()) {
    if (!expected.has(part)) yield { kind: "part", part, message: `the part ${part} is not expected` };
  }
}

/** The way to an element, and the cell that it is in. */
interface Path {
  text: string;
  cell: string | undefined;
}

interface Mismatch {
  path: Path;
  problem: string;
}

/** With more children than this, an element is not checked for equality first, which would read them twice. */
const MANY_CHILDREN = 1000;

const inside = (above: Path | undefined, node: Element): Path => ({
  text: above ? `${above.text}/${label(node)}` : label(node),
  cell: node.name === "c" ? node.attributes.r : above?.cell,
});

/** An element's name, with the attribute that tells it from its siblings. */
function label({ name, attributes }: Element): string {
  const key = attributes.r ?? attributes.ref ?? attributes.sqref ?? attributes.Id;
  return key === undefined ? name : `${name}[${key}]`;
}

const withReasons = (node: Element): Element =>
  node.reasons ? element(node.name, { ...node.attributes, ...node.reasons }, [], node.text) : node;

function excerpt(node: Element): string {
  let text = "";
  const spell = (each: Element) => {
    text += opening(withReasons(each));
    for (const inner of each.children) if (text.length <= 200) spell(inner);
    text += `</${each.name}>`;
  };
  spell(node);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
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
  if (left.length !== right.length || !left.every((node, index) => isEqual(node, right[index]))) return false;
  if (isStyle) equalStyles.set(a, b);
  return true;
}

function* compareTrees(expected: Element, actual: Element, path: Path): Generator<Mismatch> {
  if (!opensAlike(expected, actual)) {
    yield { path, problem: `expected ${opening(withReasons(expected))}, got ${opening(withReasons(actual))}` };
  }
  const wanted = expected.children;
  const found = actual.children;
  let next = 0;
  for (let node = wanted[0], other = found[0]; node && other; node = wanted[++next], other = found[next]) {
    if (node.children.length <= MANY_CHILDREN && isEqual(node, other)) continue;
    if (label(node) !== label(other)) break;
    yield* compareTrees(node, other, inside(path, node));
  }
  if (next < wanted.length || next < found.length) yield* compareOutOfStep(wanted.slice(next), found.slice(next), path);
}

/** Children are paired by label, so that one that is missing is told once and does not put the rest out of step. */
function* compareOutOfStep(wanted: Element[], found: Element[], path: Path): Generator<Mismatch> {
  const remaining = new Map<string, number>();
  const count = (key: string, by: number) => remaining.set(key, (remaining.get(key) ?? 0) + by);
  for (const node of found) count(label(node), 1);
  let next = 0;
  for (const node of wanted) {
    const key = label(node);
    if (!remaining.get(key)) {
      yield { path: inside(path, node), problem: `${excerpt(node)} is missing` };
      continue;
    }
    for (let other = found[next++]; other; other = found[next++]) {
      count(label(other), -1);
      if (label(other) === key) {
        if (!isEqual(node, other)) yield* compareTrees(node, other, inside(path, node));
        break;
      }
      yield { path: inside(path, other), problem: `${excerpt(other)} is not expected here` };
    }
  }
  for (const other of found.slice(next)) {
    yield { path: inside(path, other), problem: `${excerpt(other)} is not expected` };
  }
}

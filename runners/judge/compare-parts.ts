import { createHash } from "node:crypto";
import type { Difference } from "../../bindings/typescript/index.ts";
import { type Element, element, opening, serialize } from "./xml.ts";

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
    for (const { path, problem } of other ? compareTrees(tree, other.tree, []) : []) {
      const cell = path.findLast(({ name }) => name === "c")?.attributes.r;
      const message = `${part}: in ${path.map(label).join("/") || "the root"}, ${problem}`;
      yield { kind: "part", part, message, ...(sheet && { sheet }), ...(sheet && cell && { cell }) };
    }
  }
  for (const part of actual.keys()) {
    if (!expected.has(part)) yield { kind: "part", part, message: `the part ${part} is not expected` };
  }
}

interface Mismatch {
  path: Element[];
  problem: string;
}

/** An element's name, with the attribute that tells it from its siblings. */
function label({ name, attributes }: Element): string {
  const key = attributes.r ?? attributes.ref ?? attributes.sqref ?? attributes.Id;
  return key === undefined ? name : `${name}[${key}]`;
}

function excerpt(node: Element): string {
  const text = serialize(node).replace(/\n */g, "");
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

function opensAlike(a: Element, b: Element): boolean {
  const keys = Object.keys(a.attributes);
  if (a.name !== b.name || a.text !== b.text || keys.length !== Object.keys(b.attributes).length) return false;
  return keys.every((key) => a.attributes[key] === b.attributes[key]);
}

const isEqual = (a: Element, b: Element | undefined): boolean =>
  b !== undefined &&
  opensAlike(a, b) &&
  a.children.length === b.children.length &&
  a.children.every((node, index) => isEqual(node, b.children[index]));

function* compareTrees(expected: Element, actual: Element, above: Element[]): Generator<Mismatch> {
  if (isEqual(expected, actual)) return;
  const path = [...above, expected];
  if (!opensAlike(expected, actual)) yield { path, problem: `expected ${opening(expected)}, got ${opening(actual)}` };

  // Children are paired by label, so that one that is missing is told once and does not put the rest out of step.
  const remaining = new Map<string, number>();
  const count = (node: Element, by: number) => remaining.set(label(node), (remaining.get(label(node)) ?? 0) + by);
  for (const node of actual.children) count(node, 1);
  let next = 0;
  for (const node of expected.children) {
    if (!remaining.get(label(node))) {
      yield { path: [...path, node], problem: `${excerpt(node)} is missing` };
      continue;
    }
    for (let other = actual.children[next++]; other; other = actual.children[next++]) {
      count(other, -1);
      if (label(other) === label(node)) {
        yield* compareTrees(node, other, path);
        break;
      }
      yield { path: [...path, other], problem: `${excerpt(other)} is not expected here` };
    }
  }
  for (const other of actual.children.slice(next)) {
    yield { path: [...path, other], problem: `${excerpt(other)} is not expected` };
  }
}

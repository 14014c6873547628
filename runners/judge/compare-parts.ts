import { createHash } from "node:crypto";
import type { Difference } from "../../bindings/typescript/index.ts";
import type { Finding } from "./compare-cells.ts";
import { cellOn, compareTrees, describeMismatch, type Mismatch, pathText } from "./compare-trees.ts";
import { type Element, element } from "./xml.ts";

/** A package in a canonical form: two packages are equal when these are. */
export type CanonicalParts = Map<string, { tree: Element; sheet?: string }>;

/** Stands for a part that is not XML. */
export const binary = (bytes: Uint8Array): Element =>
  element("binary", { bytes: String(bytes.length), sha256: createHash("sha256").update(bytes).digest("hex") });

/** Stage 2: every part, element by element. */
export function* compareParts(expected: CanonicalParts, actual: CanonicalParts): Generator<Finding> {
  for (const [part, { tree, sheet }] of expected) {
    const other = actual.get(part);
    if (!other) yield () => ({ kind: "part", part, message: `the part ${part} is missing` });
    else for (const mismatch of compareTrees(tree, other.tree)) yield () => differenceOf(mismatch, part, sheet);
  }
  for (const part of actual.keys()) {
    if (!expected.has(part)) yield () => ({ kind: "part", part, message: `the part ${part} is not expected` });
  }
}

function differenceOf(mismatch: Mismatch, part: string, sheet: string | undefined): Difference {
  const message = `${part}: in ${pathText(mismatch.path) || "the root"}, ${describeMismatch(mismatch)}`;
  if (!sheet) return { kind: "part", part, message };
  const cell = cellOn(mismatch.path);
  return cell ? { kind: "part", part, message, sheet, cell } : { kind: "part", part, message, sheet };
}

import { formatRange, type Range } from "../../ooxml/address.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { Layout } from "../layout/layout.ts";

export function followMerges(shell: XmlElement, merges: readonly Range[], layout: Layout): void {
  const list = shell.child("mergeCells");
  if (!list) return;
  const ranges = merges
    .flatMap((merge) => layout.copies(merge))
    .filter(({ top, left, bottom, right }) => bottom > top || right > left);
  // One text for them all: there may be several for each of a million records.
  list.set("count", ranges.length).children = [
    { xml: ranges.map((range) => `<mergeCell ref="${formatRange(range)}"/>`).join("") },
  ];
  if (ranges.length === 0) shell.remove((child) => child === list);
}

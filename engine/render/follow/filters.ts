import { formatRange, parseRange } from "../../ooxml/address.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { Layout } from "../layout/layout.ts";
import { replaceAll } from "./tree.ts";

/** Grows the filter and the sort state of a sheet or a table. */
export function followFilter(root: XmlElement, layout: Layout): void {
  for (const local of ["sortCondition", "sortState", "autoFilter"]) {
    replaceAll(root, local, (element) => {
      const range = parseRange(element.get("ref") ?? "");
      if (!range) return [element];
      const grown = layout.cover(range);
      if (!grown) return [];
      // Criteria count columns from the left, and list the values that the author ticked, markers among them.
      const isWider = grown.right - grown.left !== range.right - range.left;
      element.remove((child) => child.local === "filterColumn" && (isWider || child.toString().includes("{{")));
      return [formatRange(grown) === formatRange(range) ? element : element.set("ref", formatRange(grown))];
    });
  }
}

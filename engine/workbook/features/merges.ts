import { formatRange, overlaps, parseRange, type Range } from "../../ooxml/address.ts";
import { readMerges } from "../../ooxml/sheet/worksheet.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { sizeOf } from "../address.ts";
import { invalidValue } from "../check.ts";
import { refuseTables } from "./filter.ts";
import { type Shell, section, tidyList } from "./shell.ts";

/** Adds merges that are known to overlap nothing. */
export function addMerges(root: XmlElement, merges: readonly Range[]): void {
  const list = section(root, "mergeCells");
  for (const range of merges) list.append("mergeCell", { ref: formatRange(range) });
  tidyList(root, list);
}

export function merge(sheet: Shell, range: Range): void {
  const ref = formatRange(range);
  if (sizeOf(range) === 1) throw invalidValue(`A merge takes two cells or more, not just ${ref}`);
  refuseTables(sheet, range, "merged");
  const other = readMerges(sheet.root).find((each) => overlaps(each, range));
  if (!other) addMerges(sheet.root, [range]);
  else if (formatRange(other) !== ref)
    throw invalidValue(`${ref} overlaps the merge ${formatRange(other)}; unmerge that first`);
}

/** Undoes every merge that the range touches. */
export function unmerge({ root }: Shell, range: Range): void {
  const list = section(root, "mergeCells");
  list.remove((item) => overlaps(parseRange(item.get("ref") ?? "") ?? range, range));
  tidyList(root, list);
}

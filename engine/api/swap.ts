import { isXtlError, type XtlError, xtlError } from "../errors.ts";
import type { Limits } from "../limits.ts";
import { type Bytes, toBytes } from "../ooxml/bytes.ts";
import { readTemplate, type Template } from "../template/template.ts";
import type { Data } from "./compiled.ts";

const LARGEST_SUSPECT = 8 << 20;

export function usesXtl({ reserved, sheets }: Template): boolean {
  return (
    reserved.length > 0 ||
    sheets.some(
      ({ cells, directiveRows, name, captions }) =>
        cells.size + directiveRows.length + name.markers.length + captions.size > 0,
    )
  );
}

/** The error for a template that has nothing of XTL in it, or is no workbook, when the data reads as a template. */
export async function explainSwap(
  template: Template | Error,
  data: Data,
  limits: Limits,
): Promise<XtlError | undefined> {
  const suspect =
    template instanceof Error
      ? isXtlError(template) && template.code === "xl3/package/not-a-workbook"
      : !usesXtl(template);
  if (!suspect || !("any" in data)) return undefined;
  try {
    const bytes = toBytes(data.any as Bytes, "data");
    // Reading a template costs an object for each cell, which a large table must not pay.
    const other = await readTemplate(bytes, {
      ...limits,
      inflatedSize: Math.min(limits.inflatedSize, LARGEST_SUSPECT),
    });
    if (!other.sheets.some(({ blocks }) => blocks.length > 0)) return undefined;
  } catch {
    return undefined;
  }
  return xtlError(
    "xl3/options/invalid",
    "The template and the data seem to be swapped: only the data has {{ markers }}. Give the template first",
  );
}

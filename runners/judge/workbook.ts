import type { GridCell } from "../../bindings/typescript/index.ts";
import { kitError } from "../errors.ts";
import { type CellContext, CellReader } from "./cells.ts";
import { formatCodes, isDateFormat } from "./number-format.ts";
import { Package } from "./package.ts";
import { child, children, type Element, isTrue, unescapeText } from "./xml.ts";
import { unzip } from "./zip.ts";

export interface Sheet {
  name: string;
  hidden: boolean;
  part: string;
  /** The cells that are not blank, in reading order. */
  cells: GridCell[];
}

export interface Workbook {
  sheets: Sheet[];
  package: Package;
  /** The name of the workbook's own part. */
  part: string;
  strings: Element[];
  styles: Element | undefined;
}

/** Reads any valid xlsx file. One that a spreadsheet would have to repair raises an `xl3/package/…` error. */
export async function openWorkbook(bytes: Uint8Array | ArrayBuffer, maxInflatedBytes?: number): Promise<Workbook> {
  const parts = new Package(await unzip(new Uint8Array(bytes), maxInflatedBytes));
  const part = parts.relationships("").find(({ type }) => type === "officeDocument")?.target;
  const root = part && parts.find("[Content_Types].xml") ? parts.xml(part) : undefined;
  if (!part || root?.name !== "workbook")
    throw kitError("xl3/package/not-a-workbook", "the zip holds no xlsx workbook");

  const relationships = parts.relationships(part);
  const related = (wanted: string) => {
    const target = relationships.find(({ type }) => type === wanted)?.target;
    return target && parts.find(target) ? parts.xml(target) : undefined;
  };
  const strings = children(related("sharedStrings"), "si");
  const styles = related("styles");
  const codeOf = formatCodes(styles);
  const context: CellContext = {
    strings,
    dateStyles: children(child(styles, "cellXfs"), "xf").map((xf) => isDateFormat(codeOf(xf.attributes.numFmtId))),
    date1904: isTrue(child(root, "workbookPr")?.attributes.date1904),
  };

  const sheets = children(child(root, "sheets"), "sheet").map(({ attributes }): Sheet => {
    const name = unescapeText(attributes.name ?? "");
    const target = relationships.find(({ id }) => id === attributes["r:id"])?.target;
    if (!target) throw kitError("xl3/package/corrupt", `the sheet "${name}" has no part`);
    const hidden = (attributes.state ?? "visible") !== "visible";
    return { name, hidden, part: target, cells: readCells(parts, target, new CellReader(name, context)) };
  });
  return { sheets, package: parts, part, strings, styles };
}

function readCells(parts: Package, part: string, reader: CellReader): GridCell[] {
  const worksheet = parts.xml(part, {
    take(node, parent) {
      if (node.name !== "row" || parent.name !== "sheetData") return false;
      reader.addRow(node);
      return true;
    },
  });
  return reader.finish(worksheet, child(worksheet, "hyperlinks") ? parts.relationships(part) : []);
}

import { kitError, messageOf } from "../errors.ts";
import { readBytes } from "../files.ts";
import { openWorkbook, type Workbook } from "./workbook.ts";

/** Opens a workbook on disk. An error names the file. */
export async function openFile(path: string): Promise<Workbook> {
  return openWorkbook(readBytes(path)).catch((error) => {
    throw kitError(error.code ?? "xl3/package/corrupt", `cannot read ${path}: ${messageOf(error)}`);
  });
}

import { type Limits, resolveLimits } from "../limits.ts";
import { type Bytes, toBytes } from "../ooxml/bytes.ts";
import { checkReadOptions, type ReadOptions } from "../source/options.ts";
import { check, OBJECT } from "./check.ts";
import type { Workbook } from "./workbook.ts";

export interface OpenOptions extends ReadOptions {
  readonly limits?: Partial<Limits>;
}

/** Opens any file that the engine takes as data, known by its content. Sheets are read only when asked for. */
export async function openWorkbook(bytes: Bytes, options: OpenOptions = {}): Promise<Workbook> {
  check("The options", options, OBJECT);
  checkReadOptions(options);
  const limits = resolveLimits(options.limits);
  // Half of the toolkit, which a program that only builds never loads.
  const [{ openData }, { Workbook }] = await Promise.all([import("../source/open.ts"), import("./workbook.ts")]);
  const file = await openData(toBytes(bytes, "file"), "file", options, limits);
  if (file.book) return new Workbook(file.book, false);
  return new Workbook(await (await import("./read/convert.ts")).convertToBook(file, limits), true);
}

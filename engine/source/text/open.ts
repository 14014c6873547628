import { type Limits, limitError } from "../../limits.ts";
import type { Mode } from "../../mode.ts";
import type { DataFile } from "../data-file.ts";
import type { ReadOptions } from "../options.ts";
import { notAWorkbook } from "../other-files.ts";
import { decodeText } from "./decode.ts";

/** A CSV header may start with a bracket too: `[Id],[Name]`. */
const JSON_START = /^(\{(?!\{)|\[\s*($|[[\]{"]|null\b|\d+\s*,|\/[/*]))/;

/** Opens what is no workbook: JSON, or else delimited text. */
export async function openText(
  bytes: Uint8Array,
  what: string,
  options: ReadOptions,
  limits: Limits,
  mode: Mode,
): Promise<DataFile> {
  if (bytes.length > limits.inflatedSize)
    throw limitError(limits, "inflatedSize", `The ${what} has ${bytes.length} bytes`);

  const text = await decodeText(bytes, what, options.encoding, mode);
  if (text === undefined) throw notAWorkbook(what, "binary data");
  if (!/\S/.test(text)) throw notAWorkbook(what, "empty");
  const head = text.trimStart().slice(0, 4096);
  // Comments are passed over here so that the JSON reader can name them as the fault.
  if (options.delimiter === undefined && JSON_START.test(head.replace(/^((\/\/|#).*[\r\n]+|\/\*[^*]*\*\/\s*)+/, ""))) {
    return (await import("../json/open.ts")).openJson(text, options, limits);
  }
  return (await import("./csv.ts")).openCsv(text, options, limits);
}

import { xtlError } from "../../errors.ts";
import { type Limits, limitError } from "../../limits.ts";
import type { Mode } from "../../mode.ts";
import type { DataFile } from "../data-file.ts";
import type { ReadOptions } from "../options.ts";
import { decodeText } from "./decode.ts";

const OTHER_FILES: [RegExp, string][] = [
  [/^%PDF-/, "a PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "a picture"],
  [/^(.\x8b.\W|7z\xbc\xaf|Rar!\W)/s, "a compressed archive"],
  [/^SQLite format 3/, "an SQLite database"],
  [/^PAR1\W/, "a Parquet file"],
];

const OTHER_TEXTS: [RegExp, string][] = [
  [/^(<[?!]|<(html|head|meta|body|table|div|style|Workbook)\b|MIME-Version:)/i, "HTML or XML"],
  [/^```/, "Markdown, with a code fence around its content"],
];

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
  const refuse = (kind: string): Error =>
    xtlError(
      "xl3/package/not-a-workbook",
      `The ${what} is ${kind}, not a workbook, CSV or JSON; save it as one of those`,
    );
  if (bytes.length > limits.inflatedSize)
    throw limitError(limits, "inflatedSize", `The ${what} has ${bytes.length} bytes`);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  for (const [signature, kind] of OTHER_FILES) if (signature.test(start)) throw refuse(kind);

  const text = await decodeText(bytes, what, options.encoding, mode);
  if (text === undefined) throw refuse("binary data");
  if (!/\S/.test(text)) throw refuse("empty");
  const head = text.trimStart().slice(0, 4096);
  for (const [signature, kind] of OTHER_TEXTS) if (signature.test(head)) throw refuse(kind);
  // Comments are passed over here so that the JSON reader can name them as the fault.
  if (options.delimiter === undefined && JSON_START.test(head.replace(/^((\/\/|#).*[\r\n]+|\/\*[^*]*\*\/\s*)+/, ""))) {
    return (await import("../json/open.ts")).openJson(text, options, limits);
  }
  return (await import("./csv.ts")).openCsv(text, options, limits);
}

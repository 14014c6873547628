// Our engine as a port, as it is and with faults planted in it.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { convert } from "../../../engine/index.ts";
import { functionPort } from "../../ports/function.ts";

export const portOf = (render) => functionPort(render, "test", "0");

/** A workbook with a replacement made in each of its parts. */
export function edited(bytes, pattern, replacement) {
  const parts = Object.entries(unzipSync(new Uint8Array(bytes)));
  const edit = (part) => strToU8(strFromU8(part).replace(pattern, replacement));
  return zipSync(Object.fromEntries(parts.map(([name, part]) => [name, edit(part)])), { level: 0 });
}

export const mentions = (bytes, pattern) =>
  Object.values(unzipSync(new Uint8Array(bytes))).some((part) => pattern.test(strFromU8(part)));

/** An engine that misreads a part of the language as another. */
export const misreading = (pattern, replacement) => (template, data, options) =>
  convert(edited(template, pattern, replacement), data, options);

/** An engine whose outputs are changed as they are written. */
export const miswriting =
  (pattern, replacement, engine = convert) =>
  async (...args) =>
    (await engine(...args)).map((file) => ({ ...file, data: edited(file.data, pattern, replacement) }));

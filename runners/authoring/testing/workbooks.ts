import { buildWorkbook } from "../source/build.ts";
import { parseSource } from "../source/parse.ts";

/** The workbooks of a fixture source, by path. */
export async function buildAll(text) {
  const built = [...parseSource(text).workbooks].map(async ([path, sheets]) => [path, await buildWorkbook(sheets)]);
  return Object.fromEntries(await Promise.all(built));
}

/** A template and its data, as arguments for a conversion. */
export async function templateAndData(text) {
  const files = await buildAll(text);
  return [files["template.xlsx"], files["data.xlsx"]];
}

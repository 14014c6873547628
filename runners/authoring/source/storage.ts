// Ways to store a workbook that ExcelJS cannot be asked for, applied to the parts that it wrote.
import { strFromU8, strToU8 } from "fflate";
import { replaceStandIns } from "./drawings.ts";
import { hasSetting, type SheetSource } from "./parse.ts";

export type Parts = Record<string, Uint8Array>;

export function applyStorage(parts: Parts, sheets: SheetSource[]): Parts {
  const edit = (name: string, change: (xml: string) => string): void => {
    const part = parts[name];
    if (part) parts[name] = strToU8(change(strFromU8(part)));
  };
  edit("xl/styles.xml", useBuiltInFormats);
  const strings = strFromU8(parts["xl/sharedStrings.xml"] ?? new Uint8Array()).match(/(?<=<si>).*?(?=<\/si>)/gs) ?? [];
  for (const [index, sheet] of sheets.entries()) {
    if (!hasSetting([sheet], "inline-strings")) continue;
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) =>
      xml.replace(/t="s"><v>(\d+)<\/v>/g, (_, item) => `t="inlineStr"><is>${strings[Number(item)]}</is>`),
    );
  }
  replaceStandIns(parts, sheets);
  return parts;
}

/** A format written `built-in 31` becomes that id, with no code of its own. */
function useBuiltInFormats(styles: string): string {
  const standIn = /<numFmt numFmtId="(\d+)" formatCode="built-in (\d+)"\/>/g;
  const ids = new Map(Array.from(styles.matchAll(standIn), ([, own, builtIn]) => [own, builtIn]));
  if (ids.size === 0) return styles;
  return styles
    .replace(standIn, "")
    .replace(/(?<=<numFmts count=")\d+/, (count) => String(Number(count) - ids.size))
    .replace('<numFmts count="0"></numFmts>', "")
    .replace(/(?<=numFmtId=")\d+/g, (id) => ids.get(id) ?? id);
}

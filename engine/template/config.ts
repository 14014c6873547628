import { xtlError } from "../errors.ts";
import { parseSelector } from "../source/selector.ts";
import { didYouMean } from "../suggest.ts";
import type { Faults } from "./faults.ts";
import type { Entry, ReservedSheet } from "./reserved-sheet.ts";

export const SYSTEM_KEYS = [
  "name",
  "description",
  "source_sheet",
  "source_table",
  "output_file_pattern",
  "match_pattern",
] as const;

const REMOVED_KEYS = ["header_row", "source_range", "source_header_range"];

/** The values of `__config__`, by key. */
export type Config = ReadonlyMap<string, Entry>;

export const isSystemKey = (key: string): boolean => SYSTEM_KEYS.some((each) => each === key);

export function readConfig(sheet: ReservedSheet, faults: Faults): Config {
  const config = new Map<string, Entry>();
  for (const row of sheet.rows) {
    const key = sheet.entry(row, 1);
    if (REMOVED_KEYS.includes(key.text)) {
      const message = `Config key "${key.text}" was removed; use source_table, as in 3, B3:F or B3:F200`;
      faults.at(key)(xtlError("xl3/config/source-table-removed", message));
    } else if (key.text !== "") config.set(key.text, sheet.entry(row, 2));
  }
  const table = config.get("source_table");
  if (table?.text) faults.attempt(table, () => parseSelector(table.text));
  const references = config.get("references");
  if (references && !/^(verbatim|follow|)$/i.test(references.text)) {
    const message = `Config key "references" takes verbatim or follow, not "${references.text}"`;
    faults.at(references)(xtlError("xl3/config/invalid-value", message));
  }
  return config;
}

/** A system key that is not set is empty; any other must exist. */
export function configValue(config: Config, key: string): string {
  if (config.has(key) || isSystemKey(key)) return config.get(key)?.text ?? "";
  throw xtlError("xl3/expression/unknown-name", `Unknown key "${key}" in __config__${didYouMean(key, config.keys())}`);
}

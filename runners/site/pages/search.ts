// What the first page's search finds by exact name, and the links that lead there.
import type { Entry } from "../model.ts";

/** The rules that a fixture checks. A corpus that names none has only its `spec_section` to go by. */
export function topicsOf(entry: Entry): string[] {
  const section = entry.fixture?.meta?.spec_section;
  return entry.rules.length > 0 || !section ? entry.rules : [section];
}

export const keyword = (kind: string, name: string): string => `${kind}:${name.replace(/\s+/g, "_")}`;
export const ruleKeyword = (id: string): string => keyword("rule", id);
export const searchLink = (query: string): string => `index.html#${new URLSearchParams({ q: query })}`;

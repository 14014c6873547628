import { groupBy } from "../../group-by.ts";
import { counted } from "../../report/printable.ts";
import { html } from "../html.ts";
import { type Entry, type Site, statusOf, worst } from "../model.ts";
import { page } from "./layout.ts";
import { chips, type MatrixRow, matrix } from "./matrix.ts";
import { inline } from "./prose.ts";
import { ruleKeyword, searchLink, topicsOf } from "./search.ts";

export function rulesPage(site: Site): string {
  const uses = site.entries.flatMap((entry) => topicsOf(entry).map((id) => ({ id, entry })));
  const byRule = groupBy(uses, ({ id }) => id);
  // In the specification's order, then whatever else the fixtures cite.
  const ids = [...new Set([...site.rules.keys(), ...[...byRule.keys()].sort()])].filter((id) => byRule.has(id));
  const groups = [...groupBy(ids, (id) => sectionOf(site, id))].map(([title, own]) => ({
    title,
    rows: own.map((id) => ruleRow(site, id, byRule.get(id)?.map(({ entry }) => entry) ?? [])),
  }));
  const body = html`<h1>Results by rule</h1>
    <p class="lede">The fixtures check ${counted(ids.length, "rule")}. Each figure is how many of a rule's fixtures passed in that run.</p>
    ${matrix(site, "Rule", groups)}`;
  return page(site, "rules.html", "Rules", body);
}

function sectionOf({ rules }: Site, id: string): string {
  const rule = rules.get(id);
  return rule ? `${rule.file.replace(/\.md$/, "")} › ${rule.section.replaceAll("`", "")}` : "As the fixtures cite them";
}

function ruleRow({ rules, runs }: Site, id: string, entries: Entry[]): MatrixRow {
  const rule = rules.get(id);
  const level = rule?.level ?? entries[0]?.level ?? "core";
  const [opening = ""] = rule?.text.split(/\n\n|\n(?:-|1\.) /) ?? [];
  return {
    heading: html`<a href="${searchLink(ruleKeyword(id))}">${id}</a>${chips(level)} <p>${inline(opening)}</p>`,
    level,
    cells: runs.map(({ report }) => {
      const statuses = entries.map((entry) => statusOf(entry, report));
      return {
        status: worst(statuses),
        text: `${statuses.filter((status) => status === "pass").length}/${entries.length}`,
      };
    }),
  };
}

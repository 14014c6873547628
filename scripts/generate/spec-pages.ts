import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readRules } from "../../runners/authoring/rules.ts";
import { differencesPage, rulesPage } from "../../runners/authoring/rules-page.ts";
import type { Files } from "./schemas.ts";

/** The heading and the paragraph after which the page on modes is generated. */
const DIFFERENCES = /^[\s\S]*?\n## Differences\n\n.+\n/;

/** The pages of the specification that only repeat rules of other pages. */
export function specPages(root: string): Files {
  const rules = readRules(join(root, "spec"));
  const core = rules.filter(({ level }) => level === "core");
  const [modes] = DIFFERENCES.exec(readFileSync(join(root, "spec/modes.md"), "utf8")) ?? [];
  if (!modes) throw new Error('spec/modes.md needs a section "Differences" that opens with one line');
  return {
    "spec/core.md": `<!-- Generated from the other pages of spec/ by \`npm run generate\`. DO NOT EDIT. -->

# The core rules

These ${core.length} rules are XTL 0.1 as published, and all that a port needs for the core badge. The
[grammar](grammar.md), the [glossary](glossary.md) and the [codes](error-catalogue.md) go with them.

${rulesPage(core)}`,
    "spec/modes.md": `${modes}\n${differencesPage(rules)}`,
  };
}

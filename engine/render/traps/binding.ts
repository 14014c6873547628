// The traps that show once a template's names are resolved, before any record is selected.
import { adviseOnRows } from "../../language/advice.ts";
import { numeric } from "../../language/numbers.ts";
import { queriesOf } from "../../template/sheet.ts";
import { NAMING_A_GROUP } from "../../template/subtotals.ts";
import type { BoundSheet, BoundTemplate } from "../bind/bind.ts";
import { DataScope, type Environment } from "../bind/scope.ts";
import { adviseOnFilters } from "./filters.ts";
import { adviseOnWholeSources } from "./whole-sources.ts";

export function adviseOnBinding({ environment, sheets }: BoundTemplate): void {
  for (const sheet of sheets) {
    for (const query of queriesOf(sheet.template)) adviseOnFilters(query, sheet.keys, environment);
    adviseOnWholeSources(sheet, environment);
    adviseOnGroupNames(sheet, environment);
  }
}

/** `@subtotal MAX([Customer])` is a try at the group's name. Said first, this replaces the advice to correct the data. */
function adviseOnGroupNames({ template, contextAt }: BoundSheet, environment: Environment): void {
  const { catalog } = environment;
  for (const [cell, marked] of template.cells) {
    for (const { expression: call, isSubtotal } of marked.markers) {
      if (!isSubtotal || call?.kind !== "call" || !["MIN", "MAX"].includes(call.name)) continue;
      const [[reference], context] = [call.args, contextAt(cell)];
      if (reference?.kind !== "column" || !context.query?.group?.keys.some(({ name }) => name === reference.name))
        continue;
      const scope = new DataScope(environment, context, marked);
      const source = reference.source ?? scope.source;
      if (!catalog.declares(source) || !catalog.table(source)?.columns.has(reference.name)) continue;
      const column = scope.columns.find(reference);
      const filled = catalog.rows(source).filter((row) => !column.isEmpty(row));
      if (!filled.every((row) => typeof column.value(row) === "string" && numeric(column.value(row)) === undefined))
        continue;
      const message = `${call.name} of the text in [${reference.name}] is empty, in ${marked.location.cell}; ${NAMING_A_GROUP}`;
      adviseOnRows(scope, reference, [...filled], "xl3a/value/skipped", () => message);
    }
  }
}

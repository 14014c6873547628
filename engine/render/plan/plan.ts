// Decides which files and sheets there are, and which records each block gets. Nothing is written yet.
import type { Warning } from "../../../bindings/typescript/index.ts";
import { at, xtlError } from "../../errors.ts";
import type { Frame } from "../../language/scope.ts";
import { limitError } from "../../limits.ts";
import { DEFAULT_SOURCE } from "../../template/query.ts";
import type { BoundSheet, BoundTemplate } from "../bind/bind.ts";
import { safeFileName } from "./file-names.ts";
import { type Selection, select } from "./select.ts";
import { SheetNames } from "./sheet-names.ts";
import { type Group, split } from "./split.ts";

export interface FilePlan extends Group {
  readonly warnings: Warning[];
}

export interface SheetPlan {
  readonly bound: BoundSheet;
  readonly name: string;
  readonly keys: Frame["keys"];
  /** One for each of the sheet's queries. */
  readonly selections: readonly Selection[];
}

export function planFiles({ filePattern, environment: { catalog, template } }: BoundTemplate): FilePlan[] {
  const rows = catalog.rows(DEFAULT_SOURCE);
  const groups = rows.length === 0 ? [] : split(filePattern, { rows, keys: new Map() });
  const { limits } = template.book.pkg;
  const wantedAs = new Map<string, string>();
  return at(filePattern.marked.location, () => {
    if (groups.length > limits.files) throw limitError(limits, "files", `The data gives ${groups.length} files`);
    return groups.map((group) => {
      const name = safeFileName(group.name);
      if (wantedAs.has(name)) {
        const message = `Output filename "${name}" is produced by multiple file groups: "${wantedAs.get(name)}" and "${group.name}"`;
        throw xtlError("xl3/filename/collision", message);
      }
      wantedAs.set(name, group.name);
      const message = `Output filename "${group.name}" sanitized to "${name}"`;
      return { ...group, name, warnings: name === group.name ? [] : [{ code: "xl3w/filename/sanitized", message }] };
    });
  });
}

/** A file's sheets, in order. Warnings about their names are added to the file's. */
export function planSheets({ sheets, environment }: BoundTemplate, file: FilePlan): SheetPlan[] {
  const groups = sheets.flatMap((bound) => split(bound.name, file).map((group) => ({ bound, group })));
  const { limits } = environment.template.book.pkg;
  if (groups.length > limits.sheets)
    throw limitError(limits, "sheets", `"${file.name}" would have ${groups.length} sheets`);
  const plans = groups.map(({ bound, group: { name, rows, keys } }) => ({
    bound,
    name,
    keys,
    selections: bound.queries.map((query) => select(query, rows, keys)),
  }));

  const isVisible = ({ bound }: SheetPlan): boolean => bound.template.info.state === "visible";
  const lastResort = plans.some((plan) => isVisible(plan) && !isSpent(plan)) ? undefined : plans.find(isVisible);
  const hasMarkers = (bound: BoundSheet): boolean => bound.name.marked.markers.length > 0;
  const names = new SheetNames(sheets.filter((bound) => !hasMarkers(bound)).map(({ template }) => template.info.name));
  return plans
    .filter((plan) => plan === lastResort || !isSpent(plan))
    .map((plan) => {
      if (!hasMarkers(plan.bound)) return plan;
      const { safe, name } = names.claim(plan.name);
      const message = `Sheet name "${safe}" is taken; renamed to "${name}"`;
      if (name !== safe)
        file.warnings.push({ code: "xl3w/sheet/renamed", message, location: plan.bound.name.marked.location });
      return { ...plan, name };
    });
}

/** A per-group copy whose blocks have no record left. */
function isSpent({ bound, selections }: SheetPlan): boolean {
  return (
    bound.name.splitters.size > 0 &&
    bound.template.blocks.length > 0 &&
    selections.every(({ records }) => records.rows.length === 0)
  );
}

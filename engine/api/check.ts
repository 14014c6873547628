import type { CheckResult, Finding, InputSpec } from "../../bindings/typescript/index.ts";
import { findExtensions } from "../check/extensions.ts";
import { findStaleReferences } from "../check/stale.ts";
import { tryValues } from "../check/trial.ts";
import { isXtlError, xtlError } from "../errors.ts";
import { parseRange } from "../ooxml/address.ts";
import type { Bytes } from "../ooxml/bytes.ts";
import { bindTemplate } from "../render/bind/bind.ts";
import { Catalog } from "../render/bind/catalog.ts";
import type { Records } from "../source/load.ts";
import { utcToday } from "../template/early-scope.ts";
import { type Fault, Faults } from "../template/faults.ts";
import { inputValue } from "../template/input-values.ts";
import type { Template } from "../template/template.ts";
import { type ConvertOptions, loadTables } from "./compiled.ts";
import { openUnlessSwapped, usesXtl } from "./swap.ts";

export interface CheckOptions extends ConvertOptions {
  /** With data, columns are checked too, and so is every value of a template that has no other fault. */
  data?: Bytes | Records;
}

/** Finds every fault of a template in one pass, and advises on what may surprise its author. */
export async function check(bytes: Bytes, options: CheckOptions = {}): Promise<CheckResult> {
  const found: Fault[] = [];
  const note = (error: unknown): undefined => {
    if (!isXtlError(error) || error.code === "xl3/abort/cancelled") throw error;
    found.push({ error });
  };
  const data = options.data && { any: options.data };
  const template = await openUnlessSwapped(bytes, data, options, found).catch(note);
  if (!template) return result(found, []);

  const mode = template.mode.fork(options.onExtension);
  const faults = new Faults(mode, found);
  const tables = data && (await loadTables(template, data, options, mode).catch(note));
  const given = options.inputs ?? {};
  // An input that is not given is no fault of the template; a select's default was checked as it was read.
  const isKnown = ({ name, required, type }: InputSpec): boolean =>
    Object.hasOwn(given, name) || (!required && type !== "select");
  const values = template.inputs.map((input) => {
    const value = isKnown(input)
      ? faults.attempt({ location: { sheet: "__inputs__" } }, () => inputValue(input, given))
      : input.default;
    return [input.name, value] as const;
  });
  const inputs = new Map(values.map(([name, value]) => [name, value ?? null]));
  const catalog = new Catalog(template.sources, tables ?? new Map());
  const bound = bindTemplate({ template, catalog, inputs, today: utcToday(), faults, mode });

  const isSound = found.length === 0;
  if (isSound && tables && values.every(([, value]) => value !== undefined)) tryValues(bound, faults);
  reportUnclosed(template, faults);
  const stale = await findStaleReferences(bound).catch((error: unknown) => (isSound ? note(error) : undefined));
  const unmarked = "The template has no markers. If it is the data, the template and the data are swapped";
  return result(inSheetOrder(found, template), [
    ...mode.advice.map(({ code, message, location }) => ({ code, message, location })),
    ...(stale ?? []),
    ...findExtensions(template),
    ...(usesXtl(template) ? [] : [{ message: unmarked }]),
  ]);
}

/** Rendering writes these as text, but they are nearly always a slip. */
function reportUnclosed({ sheets }: Template, faults: Faults): void {
  for (const marked of sheets.flatMap(({ unclosed }) => unclosed)) {
    const error = xtlError(
      "xl3/eval/unsupported-syntax",
      'An unclosed "{{" would be written as it is; close it with "}}"',
    );
    faults.at(marked)(error, marked.text.indexOf("{{", marked.markers.at(-1)?.end));
  }
}

function inSheetOrder(found: readonly Fault[], { book }: Template): Fault[] {
  const names = book.sheets().map(({ name }) => name);
  const placed = found.map((fault) => {
    const { sheet = "", cell = "" } = fault.error.location ?? {};
    const { top = 0, left = 0 } = parseRange(cell) ?? {};
    return { fault, sheet: names.indexOf(sheet), top, left };
  });
  return placed.sort((a, b) => a.sheet - b.sheet || a.top - b.top || a.left - b.left).map(({ fault }) => fault);
}

function result(found: readonly Fault[], advice: readonly Omit<Finding, "severity">[]): CheckResult {
  const errors = found.map(({ error: { code, message, location }, text, at }): Finding => {
    const offset = at ?? Math.max(text?.indexOf("{{") ?? 0, 0);
    return { severity: "error", code, message, ...(location && { location }), ...(text && { text, offset }) };
  });
  return {
    ok: errors.length === 0,
    findings: [...errors, ...advice.map((each): Finding => ({ severity: "advice", ...each }))],
  };
}

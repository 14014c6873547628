// What a template's formulas refer to, and so which cached results rendering may outdate.
import {
  cellRange,
  contains,
  MAX_COLUMN,
  MAX_ROW,
  overlaps,
  type Position,
  type Range,
  union,
} from "../../ooxml/address.ts";
import { areaOf, Formula, isExternal, type Reference, tableNameOf } from "../../ooxml/formula.ts";
import { formulasIn } from "../../ooxml/formula-sites.ts";
import { readFormulas } from "../../ooxml/sheet/formulas.ts";
import { arrayRange, type Cell, cellsIn } from "../../ooxml/sheet/worksheet.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";

/** Functions whose result depends on more than the cells that they name. */
const OPAQUE = new Set(["INDIRECT", "OFFSET", "CELL", "INFO", "SHEET", "SHEETS", "GETPIVOTDATA", "ANCHORARRAY"]);
const WHOLE_SHEET: Range = { top: 1, left: 1, bottom: MAX_ROW, right: MAX_COLUMN };
/** After so many rounds of results outdating one another, all are dropped: that is always safe. */
const MOST_ROUNDS = 8;

export class Analysis {
  readonly formulas: ReadonlyMap<SheetTemplate, ReadonlyMap<Cell, Formula>>;
  /** The cells whose cached result is dropped. */
  readonly stale = new Set<Cell>();
  /** The defined names that cells use, in lower case, directly or through other names. */
  readonly usedNames = new Set<string>();
  readonly #template: Template;
  readonly #sheets: Map<string, SheetTemplate>;
  readonly #names = new Map<string, Formula[]>();
  readonly #parsed = new Map<string, Formula>();
  /** Where a sheet may differ from its template; and, as one box, where its stale results are. */
  readonly #changed = new Map<SheetTemplate, Range[]>();
  readonly #staleBox = new Map<SheetTemplate, Range>();

  constructor(template: Template) {
    this.#template = template;
    this.#sheets = new Map(template.sheets.map((sheet) => [sheet.info.name.toLowerCase(), sheet]));
    this.formulas = new Map(
      template.sheets.map((sheet) => [sheet, sheet.worksheet ? readFormulas(sheet.worksheet) : new Map()]),
    );
    for (const name of template.book.root.child("definedNames")?.all() ?? []) {
      const key = name.get("name")?.toLowerCase() ?? "";
      this.#names.set(key, [...this.definitions(key), this.parse(name.text)]);
    }
    for (const [{ worksheet }, formulas] of this.formulas) {
      // A drop-down list that reads a reserved sheet gets its entries typed in, so it needs no name.
      const rules = worksheet?.root.descendants("conditionalFormatting").flatMap(formulasIn) ?? [];
      for (const formula of [...formulas.values(), ...rules.map((text) => this.parse(text))]) this.#noteNames(formula);
    }
    for (const sheet of template.sheets) this.#changed.set(sheet, changedAreas(sheet));
    for (let round = 1; this.#spread(round > MOST_ROUNDS); ) round++;
  }

  parse(text: string): Formula {
    const formula = this.#parsed.get(text) ?? new Formula(text);
    this.#parsed.set(text, formula);
    return formula;
  }

  sheet(name: string): SheetTemplate | undefined {
    return this.#sheets.get(name.toLowerCase());
  }

  /** The sheet that has a table. */
  tableOwner(name: string): SheetTemplate | undefined {
    return this.#template.sheets.find(({ tables }) =>
      tables.some((table) => table.name.toLowerCase() === name.toLowerCase()),
    );
  }

  /** What a defined name stands for, in any scope. */
  definitions(name: string): readonly Formula[] {
    return this.#names.get(name.toLowerCase()) ?? [];
  }

  /** Whether the cells that a reference means may differ from the template's. `at` is the cell that holds it. */
  isChanged(reference: Reference, home?: SheetTemplate, at?: Position, seen = new Set<Formula>()): boolean {
    if (isExternal(reference) || reference.kind === "error") return false;
    const [first, last] = reference.sheets.map((name) => this.sheet(name));
    if (reference.sheets.length > 1)
      return !first || !last || this.#between(first, last).some((sheet) => this.touches(sheet, areaOf(reference)));
    if (reference.kind === "range")
      return reference.sheets.length > 0
        ? !first || this.touches(first, areaOf(reference))
        : !home || this.touches(home, areaOf(reference));

    const name = tableNameOf(reference).toLowerCase();
    const owner = name === "" ? home : this.tableOwner(name);
    const table = owner?.tables.find((each) =>
      name === "" ? at && contains(each.range, at) : each.name.toLowerCase() === name,
    );
    if (owner && table) return this.touches(owner, table.range);
    return this.definitions(name).some(
      (formula) => !seen.has(formula) && this.#reads(formula, home, at, seen.add(formula)),
    );
  }

  touches(sheet: SheetTemplate, area: Range): boolean {
    const box = this.#staleBox.get(sheet);
    return (
      (box !== undefined && overlaps(box, area)) ||
      (this.#changed.get(sheet) ?? []).some((range) => overlaps(range, area))
    );
  }

  #noteNames({ references }: Formula): void {
    for (const { kind, body } of references) {
      if (kind !== "name" || this.usedNames.has(body.toLowerCase())) continue;
      this.usedNames.add(body.toLowerCase());
      for (const definition of this.definitions(body)) this.#noteNames(definition);
    }
  }

  #between(first: SheetTemplate, last: SheetTemplate): SheetTemplate[] {
    return this.#template.sheets.filter(({ info }) => info.index >= first.info.index && info.index <= last.info.index);
  }

  #reads(formula: Formula, home: SheetTemplate | undefined, at?: Position, seen?: Set<Formula>): boolean {
    return (
      formula.functions.some((name) => OPAQUE.has(name)) ||
      formula.references.some((reference) => this.isChanged(reference, home, at, seen))
    );
  }

  /** Marks the results that depend on what is changed or stale so far, and says whether there were any. */
  #spread(all: boolean): boolean {
    const before = this.stale.size;
    for (const [sheet, formulas] of this.formulas) {
      for (const [cell, formula] of formulas) {
        if (this.stale.has(cell)) continue;
        const area = arrayRange(cell) ?? cellRange(cell);
        const mayMove = this.#changed.get(sheet)?.some((range) => overlaps(range, area));
        const isDataTable = cell.formula?.get("t") === "dataTable";
        if (!(all || mayMove || (isDataTable && this.touches(sheet, WHOLE_SHEET)) || this.#reads(formula, sheet, cell)))
          continue;
        for (const each of sheet.worksheet && arrayRange(cell) ? cellsIn(sheet.worksheet, area) : [])
          if (!sheet.cells.has(each)) this.stale.add(each);
        this.stale.add(cell);
        this.#staleBox.set(sheet, union(this.#staleBox.get(sheet) ?? area, area));
      }
    }
    return this.stale.size > before;
  }
}

function changedAreas({ name, cells, echoes, directiveRows, blocks }: SheetTemplate): Range[] {
  if (name.markers.length > 0) return [WHOLE_SHEET];
  const top = Math.min(...directiveRows.slice(0, 1), ...blocks.map(({ range }) => range.top));
  const still = [...cells.keys(), ...echoes].filter(({ row }) => row < top).map(cellRange);
  return Number.isFinite(top) ? [{ ...WHOLE_SHEET, top }, ...still] : still;
}

// What a template's formulas refer to, and so which cached results rendering may outdate.
import { cellRange, contains, overlaps, type Position, type Range, union } from "../../ooxml/address.ts";
import { areaOf, Formula, isExternal, type Reference, tableNameOf } from "../../ooxml/formula.ts";
import { formulasIn } from "../../ooxml/formula-sites.ts";
import { readFormulas } from "../../ooxml/sheet/formulas.ts";
import { arrayRange, type Cell, cellsIn } from "../../ooxml/sheet/worksheet.ts";
import type { TableInfo } from "../../ooxml/tables.ts";
import type { SheetTemplate } from "../../template/sheet.ts";
import type { Template } from "../../template/template.ts";
import { changedAreas, WHOLE_SHEET } from "./changed-areas.ts";

/** Functions whose result depends on more than the cells that they name. */
const OPAQUE = new Set(["INDIRECT", "OFFSET", "CELL", "INFO", "SHEET", "SHEETS", "GETPIVOTDATA", "ANCHORARRAY"]);
/** After so many rounds of results outdating one another, all are dropped: that is always safe. */
const MOST_ROUNDS = 8;

export class Analysis {
  readonly formulas: ReadonlyMap<SheetTemplate, ReadonlyMap<Cell, Formula>>;
  /** The cells whose cached result is dropped. */
  readonly stale = new Set<Cell>();
  /** The defined names that cells and conditional formats use, in lower case, directly or through other names. */
  readonly usedNames = new Set<string>();
  readonly #sheets = new Map<string, SheetTemplate>();
  readonly #tables = new Map<string, { sheet: SheetTemplate; table: TableInfo }>();
  readonly #names = new Map<string, Formula[]>();
  readonly #parsed = new Map<string, Formula>();
  /** Where a sheet may differ from its template; and, as one box, where its stale results are. */
  readonly #changed = new Map<SheetTemplate, Range[]>();
  readonly #staleBox = new Map<SheetTemplate, Range>();

  constructor({ sheets, book }: Template) {
    this.formulas = new Map(
      sheets.map((sheet) => [sheet, sheet.worksheet ? readFormulas(sheet.worksheet) : new Map()]),
    );
    for (const name of book.root.child("definedNames")?.all() ?? []) {
      const key = name.get("name")?.toLowerCase() ?? "";
      this.#names.set(key, [...this.definitions(key), this.parse(name.text)]);
    }
    for (const [sheet, formulas] of this.formulas) {
      this.#sheets.set(sheet.info.name.toLowerCase(), sheet);
      this.#changed.set(sheet, changedAreas(sheet));
      for (const table of sheet.tables) this.#tables.set(table.name.toLowerCase(), { sheet, table });
      const rules = sheet.worksheet?.root.descendants("conditionalFormatting").flatMap(formulasIn) ?? [];
      for (const formula of [...formulas.values(), ...rules.map((text) => this.parse(text))]) this.#noteNames(formula);
    }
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

  table(name: string): { sheet: SheetTemplate; table: TableInfo } | undefined {
    return this.#tables.get(name.toLowerCase());
  }

  /** What a defined name stands for, in any scope. */
  definitions(name: string): readonly Formula[] {
    return this.#names.get(name.toLowerCase()) ?? [];
  }

  /** The formula that a lone name stands for, if it has just one meaning; any other formula as it is. */
  resolve(formula: Formula): Formula {
    const [only, other] = formula.lone?.kind === "name" ? this.definitions(formula.lone.body) : [];
    return only && !other ? only : formula;
  }

  /** Whether a formula's result may differ from the template's. `at` is the cell of `home` that holds it. */
  isChanged(formula: Formula, home?: SheetTemplate, at?: Position, seen = new Set<Formula>()): boolean {
    if (seen.has(formula)) return false;
    seen.add(formula);
    return (
      formula.functions.some((name) => OPAQUE.has(name)) ||
      formula.references.some((reference) => {
        if (isExternal(reference) || reference.kind === "error") return false;
        if (reference.sheets.some((name) => this.sheet(name)?.name.markers.length !== 0)) return true;
        if (reference.kind === "range") return this.#readsChangedCells(reference, home);
        const name = tableNameOf(reference);
        const own = name === "" ? home?.tables.find(({ range }) => at && contains(range, at)) : undefined;
        const found = this.table(own?.name ?? name);
        if (found) return this.touches(found.sheet, found.table.range);
        return this.definitions(name).some((definition) => this.isChanged(definition, home, at, seen));
      })
    );
  }

  /** Whether any cell of an area may differ from the template's. */
  touches(sheet: SheetTemplate, area: Range): boolean {
    const box = this.#staleBox.get(sheet);
    return (box !== undefined && overlaps(box, area)) || this.#isRendered(sheet, area);
  }

  #isRendered(sheet: SheetTemplate, area: Range): boolean {
    return this.#changed.get(sheet)?.some((range) => overlaps(range, area)) ?? false;
  }

  #readsChangedCells(reference: Reference, home: SheetTemplate | undefined): boolean {
    const [first = home, last = first] = reference.sheets.map((name) => this.sheet(name));
    if (!first || !last) return true;
    const isBetween = ({ info }: SheetTemplate): boolean =>
      info.index >= first.info.index && info.index <= last.info.index;
    const sheets = first === last ? [first] : [...this.formulas.keys()].filter(isBetween);
    return sheets.some((sheet) => this.touches(sheet, areaOf(reference)));
  }

  #noteNames({ references }: Formula): void {
    for (const { kind, body } of references) {
      if (kind !== "name" || this.usedNames.has(body.toLowerCase())) continue;
      this.usedNames.add(body.toLowerCase());
      for (const definition of this.definitions(body)) this.#noteNames(definition);
    }
  }

  /** Marks the results that depend on what is changed or stale so far, and says whether there were any. */
  #spread(all: boolean): boolean {
    const before = this.stale.size;
    for (const [sheet, formulas] of this.formulas) {
      for (const [cell, formula] of formulas)
        if (!this.stale.has(cell) && (all || this.#mayDiffer(sheet, cell, formula))) this.#markStale(sheet, cell);
    }
    return this.stale.size > before;
  }

  #mayDiffer(sheet: SheetTemplate, cell: Cell, formula: Formula): boolean {
    // A data table has no formula of its own: it tries values in its sheet's model.
    if (cell.formula?.get("t") === "dataTable") return this.touches(sheet, WHOLE_SHEET);
    return this.#isRendered(sheet, arrayRange(cell) ?? cellRange(cell)) || this.isChanged(formula, sheet, cell);
  }

  #markStale(sheet: SheetTemplate, cell: Cell): void {
    const array = arrayRange(cell);
    const results = array && sheet.worksheet ? cellsIn(sheet.worksheet, array) : [];
    for (const each of [cell, ...results]) if (!sheet.cells.has(each)) this.stale.add(each);
    const area = array ?? cellRange(cell);
    this.#staleBox.set(sheet, union(this.#staleBox.get(sheet) ?? area, area));
  }
}

// Finds a sheet's blocks among its markers, and gives each its directives.
import type { ErrorCode } from "../../bindings/typescript/index.ts";
import { xtlError } from "../errors.ts";
import {
  contains,
  formatCell,
  formatRange,
  MAX_COLUMN,
  overlaps,
  type Position,
  type Range,
  topLeft,
} from "../ooxml/address.ts";
import type { Faults, Site } from "./faults.ts";
import { buildQuery, type Placed, type Query } from "./query.ts";

export interface Block {
  readonly direction: "down" | "right";
  /** In the template as written, subtotal rows included. */
  readonly range: Range;
  /** How many of its last rows are subtotal rows. */
  readonly subtotalRows: number;
  readonly query: Query;
  /** The `@block` that declares it. */
  readonly declaration?: Placed<"block">;
}

export interface MarkerPlace extends Position {
  readonly site: Site;
  readonly role: "record" | "subtotal" | "other";
}

/** What block detection needs of a sheet. Markers and directives are in reading order. */
export interface Outline {
  readonly markers: readonly MarkerPlace[];
  readonly directives: readonly Placed[];
  /** Merges and tables: a block that holds part of the width of one holds it all. */
  readonly merges: readonly Range[];
  readonly tables: readonly Range[];
  hasContent(position: Position): boolean;
}

type Run = [MarkerPlace, ...MarkerPlace[]];

/** The blocks, and the query whose records the aggregates of a sheet without any cover. */
export function findBlocks(outline: Outline, faults: Faults): { blocks: Block[]; query: Query } {
  const finder = new BlockFinder(outline, faults);
  const declarations = outline.directives.filter((directive) => directive.kind === "block");
  const query = buildQuery(declarations.length > 0 ? [] : outline.directives, faults);
  return { blocks: declarations.length > 0 ? finder.declared(declarations) : finder.implicit(query), query };
}

class BlockFinder {
  readonly #outline: Outline;
  readonly #faults: Faults;
  readonly #records: MarkerPlace[];
  readonly #subtotals: MarkerPlace[];

  constructor(outline: Outline, faults: Faults) {
    this.#outline = outline;
    this.#faults = faults;
    this.#records = outline.markers.filter(({ role }) => role === "record");
    this.#subtotals = outline.markers.filter(({ role }) => role === "subtotal");
  }

  implicit(query: Query): Block[] {
    const runs = splitRuns(this.#outline.markers.filter(({ role }) => role !== "other"));
    const subtotalRows = this.#checkSubtotals(query);
    const [run, ...others] = runs;
    for (const [first] of others) {
      const places = `[Column] references on sheet "${first.site.location.sheet}" form ${runs.length} disconnected clusters`;
      const advice = "keep record rows together, or declare each block with @block";
      this.#report(first, "xl3/expression/bracket-outside-block", `${places}; ${advice}`);
    }
    if (!run?.some(({ role }) => role === "record")) return [];
    const rows = bounds(run);
    const range = this.#widen(bounds(this.#outline.markers.filter(({ row }) => row >= rows.top && row <= rows.bottom)));
    return [this.#block(range, query, subtotalRows)];
  }

  declared(declarations: readonly Placed<"block">[]): Block[] {
    for (const cell of this.#subtotals) {
      const message =
        "@subtotal is not supported on a sheet that uses explicit @block; give the groups a sheet of their own";
      this.#report(cell, "xl3/subtotal/explicit-block-unsupported", message);
    }
    const areas = declarations.flatMap((declaration) => {
      const range = this.#area(declaration);
      return range ? [{ declaration, range, directives: [] as Placed[] }] : [];
    });
    for (const [i, { declaration, range }] of areas.entries()) {
      const other = areas.slice(0, i).find((area) => overlaps(area.range, range));
      if (other)
        this.#report(
          declaration,
          "xl3/block/overlap",
          `@block ${formatRange(range)} overlaps @block ${formatRange(other.range)}`,
        );
    }
    for (const cell of this.#records) {
      if (areas.some(({ range }) => contains(range, cell))) continue;
      const message = `[Column] reference at ${formatCell(cell)} is outside every @block; widen a block, or declare one for it`;
      this.#report(cell, "xl3/expression/bracket-outside-block", message);
    }

    areas.sort((a, b) => a.range.top - b.range.top || a.range.left - b.range.left);
    for (const directive of this.#outline.directives.filter(({ kind }) => kind !== "block")) {
      const owner = areas.find(
        ({ range }) => range.top > directive.row && contains(range, { row: range.top, col: directive.col }),
      );
      const name = directive.kind === "list" ? "filter" : directive.kind;
      if (owner) owner.directives.push(directive);
      else
        this.#report(
          directive,
          "xl3/directive/orphan",
          `@${name} is not above any @block whose col-range overlaps its column`,
        );
    }
    return areas.map(({ range, directives, declaration }) => ({
      ...this.#block(range, buildQuery(directives, this.#faults), 0),
      declaration,
    }));
  }

  /** The cells that a `@block` stands for. */
  #area(declaration: Placed<"block">): Range | undefined {
    const { range: written, hasRows, row, col } = declaration;
    if (written && hasRows && written.top <= row) {
      const message = `Invalid directive: @block ${formatRange(written)} must lie below its own row`;
      this.#report(declaration, "xl3/directive/invalid-syntax", message);
      return undefined;
    }
    const below = { left: col, right: MAX_COLUMN, bottom: Number.POSITIVE_INFINITY, ...written, top: row + 1 };
    const within = written && hasRows ? written : below;
    const [run] = splitRuns(this.#records.filter((cell) => contains(within, cell)));
    if (!run) {
      this.#report(
        declaration,
        "xl3/block/empty-table",
        "@block declares an area with no [Column] marker cells; add one, or remove the @block",
      );
      return undefined;
    }
    if (written)
      return this.#holdMerges(hasRows ? written : { ...bounds(run), left: written.left, right: written.right });

    // A neighbour on the right may start earlier or end later, so rows are found again within the block's own columns.
    const { left, right } = this.#widen({ ...bounds(run), right: bounds(run).left });
    const [own = run] = splitRuns(run.filter((cell) => cell.col <= right));
    return { ...bounds(own), left, right };
  }

  #block(range: Range, query: Query, subtotalRows: number): Block {
    if (!query.repeat) return { direction: "down", range, subtotalRows, query };
    const cells = bounds(this.#records.filter((cell) => contains(range, cell)));
    const right = Math.min(Math.max(cells.right, cells.left + query.repeat.span - 1), MAX_COLUMN);
    return { direction: "right", range: this.#holdMerges({ ...range, left: cells.left, right }), subtotalRows, query };
  }

  /** Widens a range through adjacent cells with content. */
  #widen(start: Range): Range {
    const merges = this.#outline.merges.filter(({ top }) => top >= start.top && top <= start.bottom);
    const tables = this.#outline.tables.filter((table) => overlaps(table, start));
    const solid = [...merges.filter((merge) => this.#outline.hasContent(topLeft(merge))), ...tables];
    const filled = (col: number): boolean => {
      for (let row = start.top; row <= start.bottom; row++) if (this.#outline.hasContent({ row, col })) return true;
      return solid.some(({ left, right }) => col >= left && col <= right);
    };
    let { left, right } = start;
    while (filled(left - 1)) left--;
    while (filled(right + 1)) right++;
    return this.#holdMerges({ ...start, left, right });
  }

  #holdMerges(range: Range): Range {
    const inside = this.#outline.merges.filter((merge) => contains(range, topLeft(merge)));
    return { ...range, right: inside.reduce((right, merge) => Math.max(right, merge.right), range.right) };
  }

  /** Gives the number of subtotal rows. */
  #checkSubtotals({ group }: Query): number {
    const firsts = this.#subtotals.filter((cell, i) => cell.row !== this.#subtotals[i - 1]?.row);
    for (const [level, cell] of firsts.entries()) {
      const mixed = this.#records.find(({ row }) => row === cell.row);
      const misplaced = (fault: string): void => this.#report(cell, "xl3/subtotal/outside-group", `@subtotal ${fault}`);
      if (!group) misplaced("requires an active @group directive");
      else if (mixed) {
        const message = "A @subtotal row may not carry per-row [Column] references; use a label or an aggregate";
        this.#report(mixed, "xl3/subtotal/mixed-row", message);
      } else if (level >= group.keys.length)
        misplaced(`row ${level + 1} has no matching @group level: there are ${group.keys.length} keys`);
      else if (!this.#records.some(({ row }) => row < cell.row) || this.#startsRecordRow(cell.row + 1)) {
        misplaced("must stand under the record rows of its block");
      }
    }
    return firsts.length;
  }

  #startsRecordRow(row: number): boolean {
    return this.#records.some((cell) => cell.row === row) && !this.#subtotals.some((cell) => cell.row === row);
  }

  #report({ site }: { site: Site }, code: ErrorCode, message: string): void {
    this.#faults.at(site)(xtlError(code, message));
  }
}

/** Splits cells, in reading order, wherever a row without one lies between. */
function splitRuns(cells: readonly MarkerPlace[]): Run[] {
  const runs: Run[] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    if (run && cell.row <= (run.at(-1) as MarkerPlace).row + 1) run.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

function bounds(cells: readonly Position[]): Range {
  const cols = cells.map(({ col }) => col).sort((a, b) => a - b);
  return { top: cells[0]?.row ?? 0, bottom: cells.at(-1)?.row ?? 0, left: cols[0] ?? 0, right: cols.at(-1) ?? 0 };
}

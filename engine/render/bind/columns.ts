import { resultColumns } from "../../language/mentions.ts";
import type { Use } from "../../language/scope.ts";
import type { ColumnRef, Expression, Report } from "../../language/syntax.ts";
import type { Mode } from "../../mode.ts";
import type { Column } from "../../source/column.ts";
import { explainUncountable, explainUndatable } from "../../source/hints.ts";
import type { Catalog } from "./catalog.ts";

/** Finds the columns that the expressions of one cell or directive mention, and hears how each is used. */
export class Columns {
  readonly #catalog: Catalog;
  readonly #source: string;
  readonly #report: Report;
  readonly mode: Mode;

  /** `source` is the one that a reference without a prefix means. */
  constructor(catalog: Catalog, source: string, report: Report, mode: Mode) {
    this.#catalog = catalog;
    this.#source = source;
    this.#report = report;
    this.mode = mode;
  }

  find({ source = this.#source, name }: ColumnRef): Column {
    return this.#catalog.column(source, name);
  }

  demand(operand: Expression, use: Use): void {
    if (use === "date") return;
    const doubt =
      this.doubt(operand, explainUncountable) ?? (use === "order" ? this.doubt(operand, explainUndatable) : undefined);
    if (doubt) this.#report(doubt, operand.at);
  }

  /** The error that explains why a column's text was left as text, if it was in doubt. */
  doubt(operand: Expression, explain: typeof explainUndatable): ReturnType<typeof explain> {
    const [first] = resultColumns(operand).flatMap(({ source = this.#source, name }) => {
      const table = this.#catalog.declares(source) ? this.#catalog.table(source) : undefined;
      return (table && explain(table, name)) ?? [];
    });
    return first;
  }
}

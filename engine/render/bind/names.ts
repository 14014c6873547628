import { evaluatedNodes } from "../../language/mentions.ts";
import type { Evaluate } from "../../language/scope.ts";
import type { Expression } from "../../language/syntax.ts";
import type { Column } from "../../source/column.ts";
import type { MarkedText } from "../../template/markers.ts";
import { DEFAULT_SOURCE } from "../../template/query.ts";
import { type BoundText, bindText } from "./cells.ts";
import { type Context, DataScope, type Environment } from "./scope.ts";

/** A file pattern or a sheet's name, compiled. */
export interface BoundName extends BoundText {
  /** The markers that mention a column, by their place among the markers. Their values split the records. */
  readonly splitters: ReadonlyMap<number, Evaluate>;
  /** The columns that they mention: the group keys. */
  readonly keys: ReadonlyMap<string, Column>;
}

export function bindName(marked: MarkedText, environment: Environment, outerKeys: ReadonlySet<string>): BoundName {
  const context: Context = { kind: "name", keys: outerKeys };
  const scope = new DataScope(environment, context, marked);
  const bound = bindText(marked, environment, context);
  const columnsOf = (expression: Expression): string[] =>
    evaluatedNodes(expression).flatMap((node) =>
      node.kind === "column" || (node.kind === "name" && scope.isColumn(node.name)) ? [node.name] : [],
    );

  const mentioned = marked.markers.map(({ expression }) => (expression ? columnsOf(expression) : []));
  const isComputed = marked.markers.some(
    ({ expression }, i) => mentioned[i]?.length && expression?.kind !== "column" && expression?.kind !== "name",
  );
  if (isComputed) scope.mode.relyOn("file.key-expressions", "splitting records by an expression");
  const { catalog } = environment;
  const columns = catalog.table(DEFAULT_SOURCE)?.columns;
  return {
    ...bound,
    splitters: new Map(bound.values.flatMap((value, i) => (mentioned[i]?.length ? [[i, value]] : []))),
    keys: new Map(mentioned.flat().map((name) => [name, columns?.get(name) ?? catalog.blank])),
  };
}

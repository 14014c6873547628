import { locate, xtlError } from "../../errors.ts";
import { compile } from "../../language/compile.ts";
import { COMPARISONS } from "../../language/operators.ts";
import type { Frame } from "../../language/scope.ts";
import type { ColumnRef, Expression } from "../../language/syntax.ts";
import { ValueIndex } from "../../language/value-index.ts";
import { didYouMean } from "../../suggest.ts";
import { DEFAULT_SOURCE, type Join, type Placed, type Query, sourceOf } from "../../template/query.ts";
import { DataScope, type Environment, type Field } from "./scope.ts";

type Test = (frame: Frame) => boolean;

/** A block's directives, compiled. */
export interface BoundQuery {
  /** A named source's rows. Absent for the default source, whose rows depend on the file and sheet. */
  readonly rows?: Int32Array;
  /** Gives the partner of a row, if it has one. */
  readonly partnerOf?: (row: number) => number | undefined;
  readonly filters: readonly Test[];
  readonly sorts: readonly { readonly field: Field; readonly descending: boolean }[];
  readonly groups: readonly Field[];
  readonly top: number;
}

export function bindQuery(query: Query, environment: Environment, keys: ReadonlySet<string>): BoundQuery {
  const { catalog, faults } = environment;
  const source = sourceOf(query);
  const scopeAt = ({ site }: Placed): DataScope => new DataScope(environment, { kind: "directive", query, keys }, site);
  const field = (directive: Placed, column: ColumnRef): Field =>
    faults.attempt(directive.site, () => scopeAt(directive).resolve(column), column.at) ?? {
      column: catalog.blank,
      ofPartner: false,
    };

  const bindJoin = ({ directive, ownKey, partnerKey }: Join): BoundQuery["partnerOf"] => {
    if (!catalog.declares(directive.source)) {
      const message = `@join source "${directive.source}" must be declared in __sources__`;
      faults.at(directive.site)(xtlError("xl3/join/undeclared-source", message), directive.at);
    }
    const [own, partner] = [field(directive, ownKey).column, field(directive, partnerKey).column];
    return (row) => catalog.index(directive.source, partner).find(own.value(row));
  };

  if (query.source) faults.attempt(query.source.site, () => catalog.table(source), query.source.at);
  const { group } = query;
  return {
    rows: source === DEFAULT_SOURCE ? undefined : catalog.rows(source),
    partnerOf: query.join && bindJoin(query.join),
    filters: query.filters.map((filter) =>
      filter.kind === "list"
        ? bindListFilter(filter, scopeAt(filter), environment)
        : bindFilter(filter, scopeAt(filter)),
    ),
    sorts: query.sorts.map((sort) => {
      scopeAt(sort).demand(sort.column, "order");
      return { field: field(sort, sort.column), descending: sort.descending };
    }),
    groups: group?.keys.map((key) => field(group, key)) ?? [],
    top: query.top,
  };
}

function bindFilter({ column, operator, value, site }: Placed<"filter">, scope: DataScope): Test {
  const isWord = value.kind === "name" && !scope.knows(value.name);
  const wanted: Expression = isWord ? { kind: "literal", value: value.name, at: value.at } : value;
  const [left, right, holds] = [compile(column, scope), compile(wanted, scope), COMPARISONS[operator]];
  // Text that may be a date or a number is safe to match only with text that is written the same way.
  const matchesText =
    (operator === "=" || operator === "!=") && wanted.kind === "literal" && typeof wanted.value === "string";
  if (!matchesText) scope.demand(column, "order");
  return (frame) => {
    try {
      return holds(left(frame), right(frame));
    } catch (error) {
      throw locate(error, { ...site.location, source: scope.source, sourceRow: frame.records.rows[frame.index] });
    }
  };
}

function bindListFilter(
  { column, operator, list, at }: Placed<"list">,
  scope: DataScope,
  { template }: Environment,
): Test {
  const entries = template.lists.get(list);
  if (!entries) {
    const message = `List "${list}" is not declared in __lists__${didYouMean(list, template.lists.keys())}`;
    scope.report(xtlError("xl3/lists/missing-reference", message), at);
  }
  const index = new ValueIndex();
  for (const [i, entry] of (entries ?? []).entries()) index.add(entry, i);
  const field = compile(column, scope);
  // No entry is empty, so an empty value is never found.
  return (frame) => (index.find(field(frame)) !== undefined) === (operator === "in");
}

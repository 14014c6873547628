import { xtlError } from "../errors.ts";
import type { ColumnRef } from "../language/syntax.ts";
import type { Position } from "../ooxml/address.ts";
import type { Directive } from "./directives.ts";
import type { Faults, Site } from "./faults.ts";

export const DEFAULT_SOURCE = "default";

/** A directive, and where it stands. */
export type Placed<Kind extends Directive["kind"] = Directive["kind"]> = Extract<Directive, { kind: Kind }> &
  Position & { readonly site: Site; readonly at: number };

export interface Join {
  readonly directive: Placed<"join">;
  readonly partnerKey: ColumnRef;
  readonly ownKey: ColumnRef;
}

/** What a block's directives ask for, in the order in which it is applied. */
export interface Query {
  readonly directives: readonly Placed[];
  readonly source?: Placed<"source">;
  readonly join?: Join;
  readonly filters: readonly Placed<"filter" | "list">[];
  readonly sorts: readonly Placed<"sort">[];
  readonly group?: Placed<"group">;
  readonly top: number;
  readonly repeat?: Placed<"repeat">;
}

export const sourceOf = (query: Query): string => query.source?.name ?? DEFAULT_SOURCE;

export function buildQuery(directives: readonly Placed[], faults: Faults): Query {
  const all = <Kind extends Directive["kind"]>(...kinds: Kind[]): Placed<Kind>[] =>
    directives.filter((directive): directive is Placed<Kind> & Placed => kinds.some((kind) => kind === directive.kind));
  const refuse = ({ site, at }: Placed, message: string): void =>
    faults.at(site)(xtlError("xl3/directive/invalid-syntax", message), at);
  const single = <Kind extends Directive["kind"]>(kind: Kind): Placed<Kind> | undefined => {
    const [first, ...others] = all(kind);
    for (const other of others) refuse(other, `Duplicate @${kind} directive: a block takes one`);
    return first;
  };

  const [source, join, group, repeat] = [single("source"), single("join"), single("group"), single("repeat")];
  if (group && repeat) refuse(repeat, "Invalid directive: @repeat right cannot be combined with @group");
  return {
    directives,
    source,
    join: join && faults.attempt(join.site, () => orientJoin(join, source?.name ?? DEFAULT_SOURCE), join.at),
    filters: all("filter", "list"),
    sorts: all("sort"),
    group,
    top: Math.min(...all("top").map(({ count }) => count)),
    repeat,
  };
}

function orientJoin(directive: Placed<"join">, primary: string): Join {
  const { source, sides } = directive;
  const [partnerKey, ownKey] = sides[0].source === source ? sides : [sides[1], sides[0]];
  if (partnerKey.source === source && ownKey.source === primary && source !== primary)
    return { directive, partnerKey, ownKey };
  const [left, right] = sides.map((side) => `"${side.source}"`);
  const sameSides = left === right ? "@join cannot reference the same source on both sides; " : "";
  const wanted = `@join key columns must reference the joined and primary sources, "${source}" and "${primary}"`;
  throw xtlError("xl3/join/bad-on-clause", `${sameSides}${wanted}, not ${left} and ${right}`);
}

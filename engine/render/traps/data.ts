// What the traps ask of the data. Nothing here raises an error, since binding has reported those.
import type { Table } from "../../source/table.ts";
import type { Environment } from "../bind/scope.ts";
import { sourcesInUse } from "../bind/uses.ts";

export const tableOf = (source: string, { catalog }: Environment): Table | undefined =>
  catalog.declares(source) ? catalog.table(source) : undefined;

/** A source's columns; without data, those that the template mentions. */
export function columnNames(source: string, environment: Environment): string[] {
  const table = tableOf(source, environment);
  if (table) return [...table.columns.keys()];
  return [...(sourcesInUse(environment.template, {}).find(({ name }) => name === source)?.uses?.columns ?? [])];
}

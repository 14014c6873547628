import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { GridCell } from "../../bindings/typescript/index.ts";
import type { Fixture } from "../corpus/load.ts";
import { messageOf } from "../errors.ts";
import { openWorkbook } from "../judge/index.ts";

export interface Book {
  /** Missing for an expected output that may have any name. */
  name: string | undefined;
  sheets: { name: string; hidden: boolean; cells: GridCell[] }[];
  /** Why there are no sheets: some fixtures hold a broken file on purpose. */
  problem?: string;
}

export interface Workbooks {
  template: Book;
  data: Book;
  expected: Book[];
}

export async function readWorkbooks(fixture: Fixture | undefined): Promise<Workbooks | undefined> {
  if (!fixture || "problem" in fixture) return undefined;
  return {
    template: await readBook(join(fixture.dir, "template.xlsx")),
    data: await readBook(join(fixture.dir, "data.xlsx")),
    expected: await Promise.all(fixture.expected.map(({ path, name }) => readBook(path, name))),
  };
}

async function readBook(path: string, name?: string): Promise<Book> {
  try {
    return { name, sheets: (await openWorkbook(await readFile(path))).sheets };
  } catch (error) {
    return { name, sheets: [], problem: messageOf(error) };
  }
}

import type { Case } from "../case.ts";
import { Random } from "../random.ts";
import { makeSheet } from "./sheet.ts";
import { Workbook } from "./workbook.ts";

/** The case with that number among those of a seed: a template of core XTL, with its data and inputs. */
export function generateCase(seed: number, index: number, stage: 1 | 2 = 1): Case {
  const random = new Random(seed, index);
  const book = new Workbook(random, stage);
  if (random.oneIn(4)) book.configure("output_file_pattern", filePattern(book));
  if (random.oneIn(6)) {
    // Core does not say where copies stand among other sheets, so this one is alone.
    const name = `${random.pick(["", "", "By "])}{{ ${groupKey(book, "key")} }}`;
    return book.finish([makeSheet(book, name, true)]);
  }
  const names = random.oneIn(6) ? ["Report", "요약 & more"] : ["Report"];
  return book.finish(names.map((name) => makeSheet(book, name, false)));
}

function filePattern(book: Workbook): string {
  const { random } = book;
  const column = () => {
    const name = groupKey(book, "key", "roughKey");
    return random.oneIn(2) ? `{{ ${name} }}` : `{{ [${name}] }}`;
  };
  const base = random.choose(
    column,
    column,
    () => `${column()}_${column()}`,
    () => `${column()} for {{ ${book.configKey()} }}`,
    () => `report {{ __inputs__[${book.input("text")}] }}`,
  );
  return `${base}.xlsx`;
}

function groupKey(book: Workbook, ...kinds: ("key" | "roughKey")[]): string {
  const name = book.main.column(...kinds);
  book.groupKeys.push(name);
  return name;
}

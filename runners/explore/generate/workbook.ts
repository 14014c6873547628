import type { Case, Cell, Part, Sheet } from "../case.ts";
import type { Random } from "../random.ts";
import { textCell } from "../source-text.ts";
import { Table } from "./table.ts";
import { day, key } from "./values.ts";

const INPUTS = {
  number: { name: "rate", value: (random: Random) => random.pick(["0.25", "3", "-2", "1200.5"]) },
  date: { name: "cutoff", value: day },
  text: { name: "client", value: key },
  select: { name: "size", value: (random: Random) => random.pick(["S", "M", "X L"]) },
};

/** What the sheets of one case share: sources, settings and lists. Each is declared when it is first asked for. */
export class Workbook {
  readonly random: Random;
  /** At Stage 2 more is compared, so more is left open: the format of a date in a General cell, and cached results. */
  readonly stage: 1 | 2;
  readonly main: Table;
  /** The columns that split the records into files and sheets. */
  readonly groupKeys: string[] = [];
  readonly #named = new Map<string, Table>();
  readonly #config = new Map<string, Part>();
  readonly #inputs = new Map<string, string[]>();
  readonly #given: Record<string, string> = {};
  readonly #lists = new Map<string, string[]>();
  #names = 0;

  constructor(random: Random, stage: 1 | 2) {
    this.random = random;
    this.stage = stage;
    this.main = new Table(random, "default", "Data", random.oneIn(60) ? 0 : random.between(1, 6));
  }

  /** A name for an area or a merge. */
  newName(): string {
    return `#${++this.#names}`;
  }

  /** A declared source other than `besides`. */
  namedTable(besides?: Table): Table {
    const name = this.random.pick(["Rates", "Stock_2"].filter((each) => each !== besides?.source));
    const table = this.#named.get(name) ?? new Table(this.random, name, `${name} sheet`, this.random.between(1, 5));
    this.#named.set(name, table);
    return table;
  }

  configure(name: string, value: Part): void {
    this.#config.set(name, value);
  }

  /** Declares a config key, whose value is text, and gives its name. */
  configKey(): string {
    const name = this.random.pick(["company", "unit_2"]);
    if (!this.#config.has(name)) this.configure(name, this.random.pick(["Acme", '" padded "', "12", "서울 (본사)"]));
    return name;
  }

  /** Declares an input, and gives its name. The host gives its value, or its default does, or both. */
  input(type: keyof typeof INPUTS): string {
    const { random } = this;
    const { name, value } = INPUTS[type];
    if (this.#inputs.has(name)) return name;
    const isGiven = random.oneIn(2);
    if (isGiven) this.#given[name] = value(random);
    const isComputed = type === "text" && random.oneIn(3);
    const usual = isComputed ? `{{ UPPER(__config__[${this.configKey()}]) }} Ltd` : value(random);
    const fallback = isGiven && random.oneIn(2) ? "" : textCell(usual);
    this.#inputs.set(name, [name, type, fallback, type === "select" ? "S| M ||X L" : ""]);
    return name;
  }

  /** Declares a list of keys, and gives its name. */
  list(): string {
    const name = this.random.pick(["wanted", "others"]);
    const entry = () => textCell(this.random.oneIn(5) ? ` ${key(this.random)} ` : key(this.random));
    if (!this.#lists.has(name)) this.#lists.set(name, this.random.several(1, 3, entry));
    return name;
  }

  /** The whole case: these sheets, the reserved sheets that they need, and the data. */
  finish(sheets: Sheet[]): Case {
    const { random } = this;
    const main = this.main.finish();
    const named = [...this.#named.values()].map((table) => ({ source: table.source, ...table.finish() }));
    const data = [main, ...named].map(({ sheet }) => sheet);
    if (main.address) this.configure("source_table", main.address);
    if (random.oneIn(5)) {
      this.configure("source_sheet", random.pick(["Data", "Da*"]));
      data.reverse();
    }
    const lists = [...this.#lists].map(([name, entries]) => [name, ...entries]);
    const reserved = [
      this.#reserved("__config__", [], [...this.#config]),
      this.#reserved("__inputs__", ["name", "type", "default", "options"], [...this.#inputs.values()]),
      this.#reserved(
        "__sources__",
        ["name", "sheet", "table"],
        named.map(({ source, sheet, address }) => [source, sheet.name, address ?? ""]),
      ),
      this.#reserved("__lists__", [], transposed(lists)),
    ].flat();
    const template = random.oneIn(8) ? [...reserved, ...sheets] : [...sheets, ...reserved];
    return { sheets: [...template, ...data], inputs: this.#given };
  }

  #reserved(name: string, headers: string[], entries: Part[][]): Sheet[] {
    if (entries.length === 0) return [];
    const top = this.random.oneIn(5) ? headers.map((header) => header.toUpperCase()) : headers;
    const rows = [top, ...entries].filter(({ length }) => length > 0);
    const cells = rows.map((row) => row.map((content): Cell => ({ content })));
    return [{ role: "template", name, rows: cells, settings: this.random.oneIn(4) ? ["state: hidden"] : [] }];
  }
}

function transposed(columns: string[][]): string[][] {
  const length = Math.max(0, ...columns.map((column) => column.length));
  return Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? ""));
}

import { isXtlError, xtlError } from "../errors.ts";
import type { Limits } from "../limits.ts";
import { Mode } from "../mode.ts";
import { type Bytes, toBytes } from "../ooxml/bytes.ts";
import { Pacer } from "../pacer.ts";
import { didYouMean } from "../suggest.ts";
import { type DataFile, readTable } from "./data-file.ts";
import { openData } from "./open.ts";
import { checkReadOptions, type DataOptions, type Records } from "./options.ts";
import type { SourceSpec, Table } from "./table.ts";

export type { DataOptions, Records } from "./options.ts";

type Tables = Map<string, Table>;

/** Reads every source of a template, by name. `specs[0]` is the default source. Formats are known by content. */
export async function loadSources(
  data: Bytes | Records,
  specs: readonly SourceSpec[],
  options: DataOptions,
  limits: Limits,
  pacer: Pacer,
  mode = new Mode(),
): Promise<Tables> {
  const shared = specsWithoutOwnFile(specs, options);
  return loadEach(await open(data, "data", options, limits, pacer, mode), shared, specs, options, limits, pacer);
}

/** The same for data that must be in XTL's JSON form: text, bytes or a parsed object. */
export async function loadJsonSources(
  json: string | Bytes | object,
  specs: readonly SourceSpec[],
  options: DataOptions,
  limits: Limits,
  _mode = new Mode(),
): Promise<Tables> {
  const shared = specsWithoutOwnFile(specs, options);
  const { openSourceJson } = await import("./json/source-json.ts");
  return loadEach(openSourceJson(json, limits), shared, specs, options, limits, new Pacer());
}

function specsWithoutOwnFile(specs: readonly SourceSpec[], options: DataOptions): SourceSpec[] {
  checkReadOptions(options);
  const own = Object.keys(options.sources ?? {});
  const declared = specs.slice(1).map(({ name }) => name);
  for (const name of own) {
    if (declared.includes(name)) continue;
    const advice = name === "default" ? "; give the default source as the data" : didYouMean(name, declared);
    throw xtlError("xl3/source/undeclared", `Source "${name}" is not declared in __sources__${advice}`);
  }
  return specs.filter(({ name }) => !own.includes(name));
}

async function loadEach(
  file: DataFile,
  shared: readonly SourceSpec[],
  specs: readonly SourceSpec[],
  options: DataOptions,
  limits: Limits,
  pacer: Pacer,
): Promise<Tables> {
  if (file.format === "source-json") {
    (await import("./json/source-json.ts")).checkSourceNames(file, shared, specs);
  }
  const tables: Tables = new Map();
  for (const spec of specs) {
    const table = shared.includes(spec)
      ? await readShared(file, spec, specs[0] ?? spec, pacer)
      : await readOwn(spec, options, limits, pacer);
    tables.set(spec.name, table);
  }
  return tables;
}

/** A file that is one table stands for the default source's sheet, whatever the template calls that. */
function readShared(file: DataFile, spec: SourceSpec, main: SourceSpec, pacer: Pacer): Promise<Table> {
  if (file.format === "source-json") return readTable(file, { ...spec, sheet: spec.name }, false, pacer);
  const isOneTable = (file.format === "csv" || file.format === "json") && file.sheets.length === 1;
  if (isOneTable && spec.sheet !== main.sheet) {
    const advice = `give it a file of its own with --source=${spec.name}=FILE (option sources)`;
    const message = `Source sheet "${spec.sheet}" was not found: the data is one table, so source "${spec.name}" is not in it; ${advice}`;
    throw xtlError("xl3/source/sheet-missing", message, { source: spec.name });
  }
  return readTable(file, spec, isOneTable, pacer);
}

async function readOwn(spec: SourceSpec, options: DataOptions, limits: Limits, pacer: Pacer): Promise<Table> {
  try {
    const file = await open(options.sources?.[spec.name], "file", options, limits, pacer);
    return await readTable(file, file.format === "source-json" ? { ...spec, sheet: spec.name } : spec, true, pacer);
  } catch (error) {
    if (isXtlError(error)) error.message = `Source "${spec.name}": ${error.message}`;
    throw error;
  }
}

async function open(
  data: Bytes | Records | undefined,
  what: string,
  options: DataOptions,
  limits: Limits,
  pacer: Pacer,
  mode?: Mode,
): Promise<DataFile> {
  if (!isRecords(data)) return openData(toBytes(data as Bytes, what), what, options, limits, pacer, mode);
  return (await import("./records.ts")).openRecords(data, limits, pacer);
}

function isRecords(data: unknown): data is Records {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return false;
  return Symbol.iterator in data || Symbol.asyncIterator in data;
}

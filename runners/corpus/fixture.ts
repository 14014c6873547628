import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { FixtureMeta } from "../../bindings/typescript/index.ts";
import { messageOf } from "../errors.ts";
import { readBytes } from "../files.ts";
import { readMeta } from "./meta.ts";

export interface ExpectedFile {
  /** Absent for `expected.xlsx`, which stands for one output of any name. */
  name?: string;
  path: string;
}

export interface SoundFixture {
  name: string;
  dir: string;
  meta: FixtureMeta;
  expected: ExpectedFile[];
}

/** A fixture that cannot be run. It stays in the corpus, so that it is reported and not lost. */
export interface BrokenFixture {
  name: string;
  dir: string;
  meta?: FixtureMeta;
  problem: string;
}

export type Fixture = SoundFixture | BrokenFixture;

export const expectsError = (meta: FixtureMeta): boolean =>
  meta.expected_error !== undefined || meta.expected_error_code !== undefined;

/** What version control, a file manager or an open spreadsheet leaves in a folder. */
const LITTER = /^(\.gitkeep|\.keep|\.gitignore|\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|~\$.*|\.~lock\..*)$/;

export function expectedFiles(dir: string): ExpectedFile[] {
  const [single, folder] = [join(dir, "expected.xlsx"), join(dir, "expected")];
  if (existsSync(single)) return [{ path: single }];
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !LITTER.test(name)) : [];
  return names.sort().map((name) => ({ name, path: join(folder, name) }));
}

export function loadFixture(name: string, dir: string): Fixture {
  try {
    const { meta, problems } = readMeta(readBytes(join(dir, "meta.yaml")));
    if (!meta)
      return { name, dir, problem: problems.map(({ line, message }) => `meta.yaml:${line}: ${message}`).join("\n") };
    const fixture = { name, dir, meta, expected: expectedFiles(dir) };
    const problem = meta.skip_reason ? undefined : findProblem(fixture);
    return problem ? { name, dir, meta, problem } : fixture;
  } catch (error) {
    return { name, dir, problem: messageOf(error).replace(join(dir, "/"), "") };
  }
}

function findProblem({ dir, meta, expected }: SoundFixture): string | undefined {
  const has = (file: string) => existsSync(join(dir, file));
  const missing = ["template.xlsx", "data.xlsx"].find((file) => !has(file));
  if (missing) return `${missing} is missing`;
  if (Boolean(meta.expected_dynamic) !== Boolean(meta.dynamic_cells)) {
    return "expected_dynamic and dynamic_cells must be given together";
  }
  if (expectsError(meta) || meta.expected_dynamic) return undefined;
  if (has("expected.xlsx") && has("expected")) return "it has both expected.xlsx and expected/; keep one";
  if (!has("expected.xlsx") && !has("expected") && meta.expected_files?.length !== 0) {
    return "it expects nothing: add expected.xlsx, expected/, expected_error or expected_dynamic";
  }
  const listed = meta.expected_files;
  if (listed && (listed.length !== expected.length || expected.some(({ name }) => name && !listed.includes(name)))) {
    return "expected_files does not list exactly the expected workbooks";
  }
  return undefined;
}

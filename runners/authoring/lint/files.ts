import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { expectedFiles, expectsError, loadFixture } from "../../corpus/fixture.ts";
import { messageOf } from "../../errors.ts";
import { readBytes } from "../../files.ts";
import { openWorkbook } from "../../judge/index.ts";
import { error, type Finding, type Subject, warning, whole } from "./finding.ts";

const KIB = 1024;
const LARGE = 32 * KIB;
const TOO_LARGE = 1024 * KIB;

export function* checkKind({ name, dir, meta, at }: Subject): Generator<Finding> {
  const fixture = loadFixture(name, dir);
  if ("problem" in fixture) {
    // A problem with a key starts with the key's name.
    yield error(at(fixture.problem.split(" ")[0] ?? ""), fixture.problem);
  }
  if (!expectsError(meta) && !meta.expected_dynamic) return;
  if (expectsError(meta) && meta.expected_dynamic) {
    yield error(at("expected_dynamic"), "a fixture expects an error or dynamic cells, not both");
  }
  for (const path of ["expected.xlsx", "expected"].map((file) => join(dir, file)).filter(existsSync)) {
    yield error(whole(path), "an error or dynamic fixture is never compared with this; remove it");
  }
}

export async function checkWorkbook(path: string): Promise<Finding[]> {
  const { size } = statSync(path);
  const tooLarge = `it is ${Math.ceil(size / KIB)} KiB; keep a fixture to a few cells`;
  if (size > TOO_LARGE) return [error(whole(path), tooLarge)];
  try {
    await openWorkbook(readBytes(path));
  } catch (cause) {
    return [error(whole(path), `it is not a sound workbook: ${messageOf(cause)}`)];
  }
  return size > LARGE ? [warning(whole(path), tooLarge)] : [];
}

export const workbooksIn = (dir: string): string[] =>
  [join(dir, "template.xlsx"), join(dir, "data.xlsx"), ...expectedFiles(dir).map(({ path }) => path)].filter(
    existsSync,
  );

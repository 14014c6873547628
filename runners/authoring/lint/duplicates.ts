import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { readBytes } from "../../files.ts";
import { error, type Finding, type Subject, warning, whole } from "./finding.ts";

export function* checkDuplicates(subjects: Subject[]): Generator<Finding> {
  for (const [{ dir }, first] of repeats(subjects, ({ name }) => /^0*(\d+)-/.exec(name)?.[1])) {
    yield error(whole(dir), `${first.name} has the same number`);
  }
  for (const [{ dir }, first] of repeats(subjects, conversionOf)) {
    yield error(whole(join(dir, "template.xlsx")), `${first.name} has the same template, data and inputs`);
  }
  for (const [{ at }, first] of repeats(subjects, ({ meta }) => meta.description)) {
    yield warning(at("description"), `${first.name} has the same description`);
  }
}

/** Each fixture whose key an earlier one has, with the first that has it. */
function* repeats(subjects: Subject[], keyOf: (subject: Subject) => string | undefined): Generator<[Subject, Subject]> {
  const firsts = new Map<string, Subject>();
  for (const subject of subjects) {
    const key = keyOf(subject);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first) yield [subject, first];
    else firsts.set(key, subject);
  }
}

/** What a fixture gives to a port, and how closely it looks. The time at which a workbook was saved does not count. */
function conversionOf({ dir, meta }: Subject): string | undefined {
  const paths = ["template.xlsx", "data.xlsx"].map((file) => join(dir, file));
  if (!paths.every(existsSync)) return undefined;
  const hash = createHash("sha256").update(JSON.stringify([meta.inputs ?? [], meta.comparison_stage ?? 1]));
  try {
    for (const path of paths) {
      const parts = unzipSync(readBytes(path), { filter: ({ name }) => !/^docProps\/|\/$/.test(name) });
      for (const name of Object.keys(parts).sort()) hash.update(name).update(parts[name] ?? "");
    }
  } catch {
    // An unreadable workbook has a finding of its own.
    return undefined;
  }
  return hash.digest("hex");
}

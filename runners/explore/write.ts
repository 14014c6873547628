// Writes a disagreement as a fixture, which `show` and `run` can read and which `lint` keeps out of a corpus.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Document, isSeq } from "yaml";
import type { FixtureMeta } from "../../bindings/typescript/index.ts";
import { buildWorkbook } from "../authoring/source/build.ts";
import { parseSource } from "../authoring/source/parse.ts";
import { readText, writeError, writeTogether } from "../files.ts";
import { openWorkbook } from "../judge/index.ts";
import type { OutputFile } from "../ports/port.ts";
import { oneLine } from "../report/printable.ts";
import type { Cause } from "./causes.ts";
import { metaOf, type Question } from "./reference.ts";
import { caseText, expectedText } from "./source-text.ts";

const CAUTION = `# A question for the specification, not a verdict. The expected cells are what the kit's own engine gave.
# Derive them from the specification before this joins a corpus.`;
const STAGE_2_CAUTION =
  "# The expected workbooks are that engine's files. Their styles and merges are not written here.";

export const titleOf = ({ example: { kind, hasOneCause }, features }: Cause): string =>
  hasOneCause || features.length === 0 ? kind : `${kind}, with ${features.join(", ")}`;

/** Gives the fixture's folder. Nothing in `out` is replaced, and a case that is already there is not added again. */
export async function writeCause(out: string, cause: Cause, stage: 1 | 2): Promise<string> {
  const { question, difference, isOrdered } = cause.example;
  const outputs = await Promise.all(
    question.files.map(async ({ filename, data }) => ({ file: filename, workbook: await openWorkbook(data) })),
  );
  const notes = [CAUTION, ...(stage === 2 ? [STAGE_2_CAUTION] : []), `# The port: ${oneLine(difference.message)}`];
  const source = `${notes.join("\n")}\n\n${caseText(question.subject)}\n${expectedText(outputs)}`;

  const names = namesIn(out);
  const same = names.map((name) => join(out, name)).find((dir) => holds(dir, source));
  if (same) return same;
  const number = Math.max(0, ...names.map((name) => Number.parseInt(name, 10))) + 1;
  const words =
    titleOf(cause)
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const dir = join(out, [String(number).padStart(3, "0"), ...words.slice(0, 8)].join("-"));

  const description = `A question for the specification, on which a port and the kit's engine disagree: ${titleOf(cause)}.`;
  const meta = { ...metaOf(question, stage, isOrdered), description };
  const files = stage === 2 ? question.files : await builtFrom(source, question.files);
  writeTogether([[join(dir, "source.txt"), source], ...fixtureFiles(dir, { ...question, files }, meta)]);
  return dir;
}

/** All of a fixture but its `source.txt`, by path. */
export function fixtureFiles(
  dir: string,
  { job, files }: Question,
  meta: FixtureMeta,
): [string, string | Uint8Array][] {
  return [
    [join(dir, "meta.yaml"), metaText(meta)],
    [join(dir, "template.xlsx"), job.template],
    [join(dir, "data.xlsx"), job.data],
    ...files.map(({ filename, data }): [string, Uint8Array] => [join(dir, "expected", filename), data]),
  ];
}

/** Lists of words stand on one line, since xl3's runner reads no others. */
function metaText(meta: FixtureMeta): string {
  const document = new Document(meta);
  for (const key of ["tags", "verified_by", "expected_warnings", "expected_files"]) {
    const list = document.get(key);
    if (isSeq(list)) list.flow = true;
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function builtFrom(source: string, files: OutputFile[]): Promise<OutputFile[]> {
  const { workbooks } = parseSource(source);
  const build = (filename: string) => buildWorkbook(workbooks.get(`expected/${filename}`) ?? []);
  return Promise.all(files.map(async ({ filename }) => ({ filename, data: await build(filename) })));
}

function namesIn(out: string): string[] {
  try {
    return existsSync(out) ? readdirSync(out).filter((name) => /^\d+-/.test(name)) : [];
  } catch (error) {
    throw writeError(out, error);
  }
}

const holds = (dir: string, source: string): boolean =>
  existsSync(join(dir, "source.txt")) && readText(join(dir, "source.txt")) === source;

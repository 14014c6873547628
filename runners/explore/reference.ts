// What our engine makes of a case, and whether core alone decides that.
import type { FixtureMeta } from "../../bindings/typescript/index.ts";
import { convert, type ExtensionUse, isXtlError } from "../../engine/index.ts";
import { buildWorkbook } from "../authoring/source/build.ts";
import { parseSource } from "../authoring/source/parse.ts";
import type { Job, OutputFile } from "../ports/port.ts";
import type { Case } from "./case.ts";
import { caseText } from "./source-text.ts";

/** A case that stands on core alone, built, with what our strict engine gives for it. */
export interface Question {
  subject: Case;
  job: Job;
  files: OutputFile[];
  warnings: string[];
}

export interface Dropped {
  /** An extension's rule, or the code of an error. */
  dropped: string;
}

const REMEMBERED_WORKBOOKS = 16;
/** Building is the slowest step, and a step of shrinking changes only one of the two workbooks. */
const built = new Map<string, Uint8Array>();

async function build(source: string): Promise<Uint8Array> {
  const [sheets = []] = parseSource(source).workbooks.values();
  const bytes = built.get(source) ?? (await buildWorkbook(sheets));
  built.delete(source);
  built.set(source, bytes);
  const [oldest = ""] = built.keys();
  if (built.size > REMEMBERED_WORKBOOKS) built.delete(oldest);
  return bytes;
}

export async function pose(subject: Case): Promise<Question | Dropped> {
  const [template, data] = [await build(caseText(subject, "template")), await build(caseText(subject, "data"))];
  const { inputs } = subject;
  let dropped: string | undefined;
  const onExtension = ({ rule }: ExtensionUse) => {
    dropped ??= rule;
  };
  try {
    const outputs = await convert(template, data, { inputs, strict: true, onExtension });
    // The default mode also tells of the extensions that strict mode switches off, which a port may have too.
    if (!dropped) await convert(template, data, { inputs, onExtension });
    if (dropped) return { dropped };
    return {
      subject,
      job: { template, data, inputs, strict: true },
      files: outputs.map(({ filename, data }) => ({ filename, data: new Uint8Array(data) })),
      warnings: outputs.flatMap(({ warnings }) => warnings.map(({ message }) => message)),
    };
  } catch (error) {
    if (!isXtlError(error)) throw error;
    return { dropped: dropped ?? error.code };
  }
}

/** The question as a fixture's `meta.yaml`. A command that prints nothing cannot be asked for the order of its files. */
export function metaOf({ job, files, warnings }: Question, stage: 1 | 2, isOrdered = true): FixtureMeta {
  const inputs = Object.entries(job.inputs).map(([name, value]) => ({ name, value }));
  return {
    description: "A generated case.",
    spec_section: "README.md",
    spec_version: "0.1",
    level: "core",
    tags: ["explored", "core"],
    verified_by: ["reference-impl"],
    ...(inputs.length > 0 && { inputs }),
    ...(isOrdered && files.length !== 1 && { expected_files: files.map(({ filename }) => filename) }),
    ...(warnings.length > 0 && { expected_warnings: warnings }),
    ...(stage === 2 && { comparison_stage: 2, canonical_form: "resolved" }),
  };
}

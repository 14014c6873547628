import { lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { AdapterFile } from "../../bindings/typescript/index.ts";
import { causeOf, writeError } from "../files.ts";
import { onExit } from "./cleanup.ts";
import { type Job, type OutputFile, sample } from "./port.ts";

const MAX_FILES = 1000;
const MAX_BYTES = 256 << 20;

export type Workspace = Record<"template" | "data" | "inputs" | "out", string>;

/** Gives a port copies in a fresh folder, so that it can neither harm the corpus nor see the expected output. */
export async function inWorkspace<Result>(job: Job, action: (paths: Workspace) => Promise<Result>): Promise<Result> {
  const dir = preparing(() => resolve(mkdtempSync(join(tmpdir(), "xtl-"))));
  const remove = onExit(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  const paths = {
    template: join(dir, "template.xlsx"),
    data: join(dir, "data.xlsx"),
    inputs: join(dir, "inputs.json"),
    out: join(dir, "out"),
  };
  try {
    preparing(() => {
      writeFileSync(paths.template, job.template);
      writeFileSync(paths.data, job.data);
      writeFileSync(paths.inputs, JSON.stringify(job.inputs));
      mkdirSync(paths.out);
    });
    return await action(paths);
  } finally {
    remove();
  }
}

/** A full disk is no fault of the port's, so it ends the run. */
function preparing<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw writeError(`a fixture's copy in ${tmpdir()}`, error);
  }
}

/** Reads the files in `out`. They must be just those that the port listed, if it listed any. */
export function collectOutputs(out: string, listed?: AdapterFile[]): { files: OutputFile[] } | { fault: string } {
  try {
    const names = readdirSync(out).sort();
    if (names.length > MAX_FILES) return { fault: `it flooded its output folder with more than ${MAX_FILES} files` };
    const irregular = names.find((name) => !lstatSync(join(out, name)).isFile());
    if (irregular) return { fault: `its output ${sample(irregular)} is not a regular file` };
    if (names.reduce((sum, name) => sum + lstatSync(join(out, name)).size, 0) > MAX_BYTES) {
      return { fault: `it flooded its output folder with more than ${MAX_BYTES >> 20} MiB` };
    }
    const files = (listed ?? names.map((filename): AdapterFile => ({ filename }))).map(
      ({ filename, path = filename }) => ({ filename, path }),
    );
    const absent = files.find(({ path }) => !names.includes(path));
    if (absent) return { fault: `it listed ${sample(absent.path)}, which is not in its output folder` };
    const unlisted = names.find((name) => !files.some(({ path }) => path === name));
    if (unlisted) return { fault: `it wrote ${sample(unlisted)} but did not list it` };
    if (files.length > names.length) return { fault: "it listed one file twice" };
    return { files: files.map(({ filename, path }) => ({ filename, data: readFileSync(join(out, path)) })) };
  } catch (error) {
    return { fault: `its output folder cannot be read: ${causeOf(error)}` };
  }
}

import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { xtlError } from "../engine/errors.ts";
import { concat } from "../engine/ooxml/bytes.ts";
import { CHUNK_SIZE } from "../engine/ooxml/zip/entry.ts";

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

export interface Pending {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/**
 * Writes files into a folder, all or none: they are written aside, and get their names only when all are whole.
 * `inputs` are the files that were read, which none may replace. `approve` may throw once all are whole. Gives the paths.
 */
export async function writeAll(
  folder: string,
  files: readonly Pending[],
  inputs: readonly string[],
  approve?: () => void,
): Promise<string[]> {
  const paths = files.map(({ name }) => join(folder, name));
  if (files.length === 0) {
    approve?.();
    return paths;
  }
  let created: string | undefined;
  let aside: string | undefined;
  const cleanUp = (): void => {
    if (aside) rmSync(aside, { recursive: true, force: true });
  };
  const handlers = Object.entries(SIGNALS).map(([signal, number]) => {
    const handler = (): void => {
      cleanUp();
      process.exit(128 + number);
    };
    process.on(signal, handler);
    return () => process.off(signal, handler);
  });

  try {
    created = mkdirSync(folder, { recursive: true });
    refuseToReplace(paths, inputs);
    aside = mkdtempSync(join(folder, ".xtl-"));
    for (const [i, { chunks }] of files.entries()) await writeChunks(join(aside, `${i}.part`), chunks);
    approve?.();
    for (const [i, path] of paths.entries()) renameSync(join(aside, `${i}.part`), path);
    cleanUp();
    return paths;
  } catch (error) {
    cleanUp();
    if (created) removeEmptyFolders(resolve(folder), resolve(created));
    const isSystemError = error instanceof Error && "syscall" in error;
    throw isSystemError ? xtlError("xl3/io/write", `Cannot write to "${folder}": ${error.message}`) : error;
  } finally {
    for (const remove of handlers) remove();
  }
}

function refuseToReplace(paths: readonly string[], inputs: readonly string[]): void {
  const stat = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });
  const read = inputs.map(stat);
  for (const path of paths) {
    const there = stat(path);
    if (there?.isDirectory()) throw xtlError("xl3/io/write", `Cannot write "${path}": it is a folder`);
    if (there && read.some((input) => input?.ino === there.ino && input.dev === there.dev)) {
      throw xtlError("xl3/io/write", `The output "${path}" would replace an input file; choose another --out`);
    }
  }
}

/** Small chunks are gathered, so that a small file is one write. */
async function writeChunks(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const file = openSync(path, "wx");
  try {
    const held: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      held.push(chunk);
      size += chunk.length;
      if (size < CHUNK_SIZE) continue;
      writeFileSync(file, concat(held.splice(0)));
      size = 0;
    }
    writeFileSync(file, concat(held));
  } finally {
    closeSync(file);
  }
}

function removeEmptyFolders(innermost: string, outermost: string): void {
  try {
    for (let folder = innermost; folder.length >= outermost.length; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // Something else has put a file there, so the folder stays.
  }
}

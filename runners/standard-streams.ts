import { fstatSync, writeFileSync } from "node:fs";
import process from "node:process";
import { codeOf, kitError } from "./errors.ts";
import { causeOf } from "./files.ts";

/**
 * Runs a program and sets this process's exit status. A reader that stops early, such as `head`, changes nothing: the
 * program runs on to its verdict. Any other failure to write standard output is an error. `fail` prints an error, and
 * gives the status for it.
 */
export async function runProgram(
  program: () => Promise<number>,
  fail: (error: unknown) => number | Promise<number>,
): Promise<void> {
  const outputErrors = new Set<unknown>();
  const settle = (status: number) => {
    process.exitCode ||= status;
  };
  process.stdout.on("error", async (error) => {
    const isFirst = outputErrors.size === 0;
    outputErrors.add(error);
    if (!isFirst || codeOf(error) === "EPIPE") return;
    settle(await fail(kitError("xl3/io/write", `cannot write standard output: ${causeOf(error)}`)));
  });
  // With standard error gone, there is nowhere left to say so.
  process.stderr.on("error", () => {});
  if (fstatSync(1).isFile()) process.stdout._write = writeEveryByte;
  settle(await program().catch((error) => (outputErrors.has(error) ? 0 : fail(error))));
}

/** Node takes a write to a file for done even when the disk had room for only a part of it. */
function writeEveryByte(chunk: string | Uint8Array, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(1, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

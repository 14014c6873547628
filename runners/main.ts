import process from "node:process";
import { codeOf, messageOf } from "./errors.ts";
import { runProgram } from "./standard-streams.ts";

/** Runs a program on this process's arguments. A coded error is printed without a stack. */
export const main = (program: (args: string[]) => Promise<number>): Promise<void> =>
  runProgram(async () => program(process.argv.slice(2)), fail);

function fail(error: unknown): number {
  if (!codeOf(error)?.startsWith("xl3/")) throw error;
  console.error(`${messageOf(error)} [${codeOf(error)}]`);
  return codeOf(error) === "xl3/cli/usage" ? 2 : 1;
}

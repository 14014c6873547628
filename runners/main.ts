import process from "node:process";
import { codeOf, messageOf } from "./errors.ts";

/** Runs a program on this process's arguments. A coded error is printed without a stack. */
export async function main(program: (args: string[]) => Promise<number>): Promise<void> {
  try {
    process.exitCode = await program(process.argv.slice(2));
  } catch (error) {
    if (!codeOf(error)?.startsWith("xl3/")) throw error;
    console.error(`${messageOf(error)} [${codeOf(error)}]`);
    process.exitCode = codeOf(error) === "xl3/cli/usage" ? 2 : 1;
  }
}

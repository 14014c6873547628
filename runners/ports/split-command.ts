import { usageError } from "../flags.ts";

const PIECE = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s"'])|(\s+)|(["'])|(.)/gs;

/**
 * Splits a command into arguments at white space, minding quotes. Nothing is expanded. A backslash escapes only a
 * quote or a space, so that a Windows path can be typed as it is.
 */
export function splitCommand(command: string): [string, ...string[]] {
  const words: string[] = [];
  let isOpen = false;
  for (const [, single, double, escaped, space, stray, plain] of command.matchAll(PIECE)) {
    if (stray) throw usageError(`the command has a ${stray} that is never closed: ${command}`);
    if (!space) {
      const text = single ?? double?.replace(/\\(["\\])/g, "$1") ?? escaped ?? plain;
      words.push(`${isOpen ? words.pop() : ""}${text}`);
    }
    isOpen = !space;
  }
  const [program, ...args] = words;
  if (!program) throw usageError("the command is empty");
  return [program, ...args];
}

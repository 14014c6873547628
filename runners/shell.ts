// Commands for a person to paste.
import { basename, delimiter, dirname, isAbsolute, relative, resolve } from "node:path";
import process from "node:process";

/** Text as one word of a POSIX shell. */
export const shellWord = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** A path from the current folder, unless that is the longer way. */
export function shortPath(path: string): string {
  const near = relative(".", path) || ".";
  return isAbsolute(near) || near.length > resolve(path).length ? resolve(path) : near;
}

/** What starts `xtl` in the shell that started this process, where it may not be on the PATH. */
export function launcher(script = process.argv[1] ?? "", env = process.env): string {
  if (!/^xtl(\.cjs)?$/.test(basename(script))) return "xtl";
  // npm puts the package's commands on the PATH only for the length of its own run.
  if (env.npm_command && basename(dirname(script)) === ".bin") return "npx xtl";
  const isOnPath = basename(script) === "xtl" && env.PATH?.split(delimiter).includes(dirname(script));
  return isOnPath ? "xtl" : `node ${shellWord(shortPath(script))}`;
}

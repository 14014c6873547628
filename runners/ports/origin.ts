// What a report records of how a port was reached, so that this package's engine is known under any name.
import { realpathSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
import process from "node:process";
import type { PortOrigin } from "../../bindings/typescript/index.ts";
import { packagePath, packageVersion } from "../package-path.ts";
import { splitCommand } from "./split-command.ts";

export const ENGINE_NAME = "xtl-kit";

export async function functionOrigin(convert: { name: string }): Promise<PortOrigin> {
  // The name is looked at first, to spare most ports the loading of our engine.
  const isOurs = convert.name === "convert" && convert === (await import("../../engine/index.ts")).convert;
  return { kind: "function", ...(isOurs && { kit_engine: packageVersion() }) };
}

/** It sees our engine where the command names it, but not inside a script. The recorded command shows the rest. */
export function processOrigin(kind: "command" | "adapter", command: string): PortOrigin {
  const words = splitCommand(command);
  const isOurs = words.some((word, at) => {
    const before = words[at - 1];
    if (word === ENGINE_NAME && before?.endsWith("adapter.mjs")) return true;
    const isProgram = (before === undefined || before === "npx") && !/[\\/]/.test(word);
    const folders = [...(before ? ["node_modules/.bin"] : []), ...(process.env.PATH ?? "").split(delimiter)];
    return isEngineFile(isProgram ? folders.map((folder) => join(folder, word)) : [word]);
  });
  return { kind, command, ...(isOurs && { kit_engine: packageVersion() }) };
}

/** Whether the first of these paths that exists leads to our command line or our engine. */
function isEngineFile(paths: string[]): boolean {
  const file = paths.map(realPath).find(Boolean);
  const root = realpathSync(packagePath());
  return ["cli", "engine", "dist/cli", "dist/engine"].some((folder) => file?.startsWith(join(root, folder) + sep));
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

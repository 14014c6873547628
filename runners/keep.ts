import { existsSync } from "node:fs";
import { join } from "node:path";
import { kitError } from "./errors.ts";
import { writeTogether } from "./files.ts";
import type { OutputFile } from "./ports/port.ts";

/** Saves a fixture's actual outputs. A port chose their names, so none is trusted as a path. */
export function keepOutputs(dir: string, files: OutputFile[]): void {
  if (existsSync(join(dir, "meta.yaml"))) {
    throw kitError("xl3/io/write", `${dir} is a fixture; give --keep a folder outside the corpus`);
  }
  const taken = new Set<string>();
  const kept = files.map(({ filename, data }, index) => {
    const safe = filename.replace(/[\\/:\p{Cc}]|^\.*$/gu, "_");
    // The name must fit the file system together with the suffix of its draft, and differ from the others in any case.
    const fits = Buffer.byteLength(safe) <= 230 && !taken.has(safe.toLowerCase());
    const name = fits ? safe : `${index + 1}-${safe.slice(-60)}`;
    taken.add(name.toLowerCase());
    return [join(dir, name), data] as const;
  });
  writeTogether(kept);
}

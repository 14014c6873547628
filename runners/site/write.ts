import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { kitError, messageOf } from "../errors.ts";

const MANIFEST = ".xtl-site";
const MANIFEST_HEADER = "xtl-site 1";
const OWN_PATH = /^[a-z0-9][\w.@-]*(\/[a-z0-9][\w.@-]*)*$/;

/**
 * Writes the site's files into a folder that may hold others. A manifest lists what is ours, so that an old page or
 * badge is removed, and nobody else's file is replaced.
 */
export function writeSite(folder: string, files: Map<string, string>): void {
  const at = (path: string) => join(folder, path);
  const list = (paths: Iterable<string>) => writeFileSync(at(MANIFEST), [MANIFEST_HEADER, ...paths, ""].join("\n"));
  try {
    const listed = existsSync(at(MANIFEST)) ? readFileSync(at(MANIFEST), "utf8").split(/\r?\n/) : [];
    const ours = new Set(listed.filter((path) => OWN_PATH.test(path)));
    const foreign = [...files.keys()].find((path) => !ours.has(path) && existsSync(at(path)));
    if (foreign) throw new Error(`it holds ${foreign}, which no earlier report wrote; choose another folder`);
    mkdirSync(folder, { recursive: true });
    // Listed first, so that a write that is cut short can be repeated.
    list(new Set([...ours, ...files.keys()]));
    for (const path of ours) if (!files.has(path)) rmSync(at(path), { force: true });
    for (const [path, text] of files) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), text);
    }
    list(files.keys());
  } catch (error) {
    throw kitError("xl3/io/write", `cannot write the site to ${folder}: ${messageOf(error)}`);
  }
}

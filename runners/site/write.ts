import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { kitError, messageOf } from "../errors.ts";
import { writeTogether, writeWhole } from "../files.ts";

const MANIFEST = ".xtl-site";
const MANIFEST_HEADER = "xtl-site 1";
const OWN_PATH = /^[a-z0-9][\w.@-]*(\/[a-z0-9][\w.@-]*)*$/;

/**
 * Writes the site's files into a folder that may hold others. A manifest lists what is ours, so that an old page or
 * badge is removed, and nobody else's file is replaced.
 */
export function writeSite(folder: string, files: Map<string, string>): void {
  const at = (path: string) => join(folder, path);
  const list = (paths: Iterable<string>) => [MANIFEST_HEADER, ...paths, ""].join("\n");
  try {
    const listed = existsSync(at(MANIFEST)) ? readFileSync(at(MANIFEST), "utf8").split(/\r?\n/) : [];
    const ours = new Set(listed.filter((path) => OWN_PATH.test(path)));
    const foreign = [...files.keys()].find((path) => !ours.has(path) && existsSync(at(path)));
    if (foreign) throw new Error(`it holds ${foreign}, which no earlier report wrote; choose another folder`);
    // The manifest comes first and lists the old files too, so that a write that is cut short can be repeated.
    const pages = [...files].map(([path, text]) => [at(path), text] as const);
    writeTogether([[at(MANIFEST), list(new Set([...ours, ...files.keys()]))], ...pages]);
    for (const path of ours) if (!files.has(path)) rmSync(at(path), { force: true });
    writeWhole(at(MANIFEST), list(files.keys()));
  } catch (error) {
    throw kitError("xl3/io/write", `cannot write the site to ${folder}: ${messageOf(error)}`);
  }
}

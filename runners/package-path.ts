import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const above = resolve(fileURLToPath(new URL("..", import.meta.url)));
const root = basename(above) === "dist" ? resolve(above, "..") : above;

/** A path inside the package, whether this module runs from the sources or from `dist/`. */
export const packagePath = (...parts: string[]): string => join(root, ...parts);

export const packageVersion = (): string => JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version;

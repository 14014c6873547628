import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { catalogue } from "./catalogue.ts";
import { type Files, namedTypes, readSchemas } from "./schemas.ts";
import { typescript } from "./typescript.ts";
import { validators } from "./validators.ts";

export interface Drift {
  path: string;
  state: "missing" | "stale" | "stray";
}

/** Everything that the schemas under `root` give. */
export async function generate(root: string): Promise<Files> {
  const schemas = readSchemas(join(root, "schemas"));
  const types = namedTypes(schemas);
  return { ...(await typescript(types)), ...validators(schemas), ...catalogue(types) };
}

/** How the tree under `root` differs from `files`. All of bindings/ is generated, so any other file there is stray. */
export function findDrift(root: string, files: Files): Drift[] {
  const drift: Drift[] = [];
  for (const [path, text] of Object.entries(files)) {
    if (!existsSync(join(root, path))) drift.push({ path, state: "missing" });
    else if (readFileSync(join(root, path), "utf8") !== text) drift.push({ path, state: "stale" });
  }
  for (const path of filesUnder(root, "bindings")) if (!(path in files)) drift.push({ path, state: "stray" });
  return drift;
}

export function repair(root: string, files: Files, drift: Drift[]): void {
  for (const { path } of drift) {
    const [target, text] = [join(root, path), files[path]];
    mkdirSync(dirname(target), { recursive: true });
    if (text === undefined) rmSync(target);
    else writeFileSync(target, text);
  }
}

const BUILD_PRODUCTS = new Set(["__pycache__", "target"]);

function filesUnder(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !BUILD_PRODUCTS.has(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(root, `${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
}

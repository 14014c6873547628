// `npm run generate` writes what schemas/ and the rules give. With `-- --check` it fails if that would change anything.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findDrift, generate, repair } from "./generate.ts";

try {
  const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const files = await generate(root);
  const drift = findDrift(root, files);
  if (check && drift.length > 0) {
    const lines = drift.map(({ path, state }) => `${path} is ${state}`);
    throw new Error([...lines, "Run `npm run generate` and commit the result."].join("\n"));
  }
  repair(root, files, drift);
  for (const { path, state } of drift) console.log(`${state === "stray" ? "removed" : "wrote"} ${path}`);
  console.log(`${Object.keys(files).length} generated files are up to date.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

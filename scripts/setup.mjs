// Makes a clone ready to run: installs the dependencies when they are missing or stale, and builds.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  // Installing builds too, through `prepare`. Its chatter goes to standard error, away from a report.
  execSync("npm ci --include=dev --no-audit --no-fund", { stdio: ["ignore", 2, 2] });
} else {
  await import("./build.mjs");
}

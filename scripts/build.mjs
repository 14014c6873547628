// Compiles the sources to dist/. Plain JavaScript, since it runs before anything is built.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });

// The root manifest maps `#codec` to sources. The nearest manifest wins, so dist/ gets one that maps it to built files.
const { imports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const manifest = JSON.stringify({ type: "module", imports }, null, 2).replaceAll('.ts"', '.js"');
writeFileSync("dist/package.json", `${manifest}\n`);
chmodSync(bin.xtl, 0o755);

// Compiles the sources to dist/. Plain JavaScript, since it runs before anything is built.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { imports, bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });

// The root manifest maps `#codec` to sources. The nearest manifest wins, so dist/ gets one that maps it to built files.
const manifest = JSON.stringify({ type: "module", imports }, null, 2).replaceAll('.ts"', '.js"');
writeFileSync("dist/package.json", `${manifest}\n`);

// `xtl render` starts from a bundle; cli/xtl.cjs says why. What the sources load on demand, it runs on demand.
const withoutOtherCommands = {
  name: "without-other-commands",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\// }, ({ importer, path }) =>
      importer === resolve("cli/main.ts") && !/render|failure/.test(path) ? { path, external: true } : undefined,
    ),
};
// These import a package that is only an ES module, which a script cannot require before Node 20.19.
const withoutEncodings = {
  name: "without-encodings",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/(encodings|assume-encoding)\.ts$/ }, ({ path, resolveDir }) => ({
      path: posix.join("..", ...relative(".", resolveDir).split(sep), path.replace(/ts$/, "js")),
      external: true,
    })),
};
const { outputFiles } = await build({
  entryPoints: ["cli/main.ts"],
  write: false,
  bundle: true,
  minify: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  banner: { js: '(function (require, $import) {"use strict";' },
  footer: { js: "})" },
  external: Object.keys(dependencies),
  plugins: [withoutOtherCommands, withoutEncodings],
  logLevel: "warning",
});
// A script cannot import, so its launcher does that for it.
writeFileSync("dist/cli/render.bundle.js", outputFiles[0].text.replace(/\bimport\("/g, '$$import("'));
copyFileSync("cli/xtl.cjs", bin.xtl);
chmodSync(bin.xtl, 0o755);

// Each run adds what it compiled to the cache. Between them, these use what most templates do.
for (const name of ["002-kinds-survive", "363-named-source-ignores-the-default-table"]) {
  const sample = `conformance/fixtures/${name}`;
  const args = [bin.xtl, "render", `${sample}/template.xlsx`, `--data=${sample}/data.xlsx`, "--out=dist/sample"];
  execFileSync(process.execPath, args, { env: { ...process.env, XTL_BUILD_CACHE: "1" } });
}
rmSync("dist/sample", { recursive: true });

// Compiles the sources to dist/. Plain JavaScript, since it runs before anything is built.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { imports, bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });

// Loading a hundred modules takes longer than rendering a small workbook, so `xtl render` is bundled.
const entry = resolve("cli/render.ts");

// esbuild makes a chunk for each set of importers. If all that loads on demand imports the entry, there is one set.
const oneCoreChunk = {
  name: "one-core-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import"
        ? { namespace: "on-demand", path: resolve(resolveDir, path).slice(process.cwd().length + 1) }
        : undefined,
    );
    bundler.onLoad({ namespace: "on-demand", filter: /./ }, ({ path }) => ({
      contents: `import ${JSON.stringify(entry)}; export * from ${JSON.stringify(resolve(path))};`,
      resolveDir: ".",
    }));
  },
};

await build({
  entryPoints: [entry],
  outdir: "dist/cli",
  chunkNames: "render/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies),
  plugins: [oneCoreChunk],
  logLevel: "warning",
});

// The root manifest maps `#codec` to sources. The nearest manifest wins, so dist/ gets one that maps it to built files.
const manifest = JSON.stringify({ type: "module", imports }, null, 2).replaceAll('.ts"', '.js"');
writeFileSync("dist/package.json", `${manifest}\n`);
chmodSync(bin.xtl, 0o755);

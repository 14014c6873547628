// Imports point one way, the engine is portable, and the judge shares no code with it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

/** What each folder may import besides itself. The first that fits a file applies; a trailing `*` means its own files. */
const ALLOWED = [
  ["engine/ooxml/", ["engine/*"]],
  ["engine/language/", ["engine/*"]],
  ["engine/source/", ["engine/*", "engine/ooxml/", "engine/language/"]],
  ["engine/template/", ["engine/*", "engine/ooxml/", "engine/language/", "engine/source/"]],
  ["engine/render/", ["engine/*", "engine/ooxml/", "engine/language/", "engine/source/", "engine/template/"]],
  ["engine/", []],
  ["runners/judge/", ["runners/errors.ts", "runners/files.ts"]],
  ["runners/errors.ts", []],
  ["runners/files.ts", ["runners/errors.ts"]],
  ["runners/", ["engine/index.ts"]],
  ["cli/", ["engine/", "runners/"]],
];

const sources = ["engine", "runners", "cli"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  )
  .filter((path) => path.endsWith(".ts") && !/\.test\.ts$|\/testing\//.test(path))
  .map((path) => {
    const code = readFileSync(path, "utf8").replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*$/gm, "");
    const specifiers = [...code.matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm)].map(
      ([, specifier]) => specifier,
    );
    const imports = specifiers.map((each) => (each.startsWith(".") ? posix.join(posix.dirname(path), each) : each));
    return { path, code, imports };
  });

const fits = (path, pattern) =>
  pattern.endsWith("*") ? `${posix.dirname(path)}/*` === pattern : path.startsWith(pattern);

it("imports point one way", () => {
  expect(sources.length).toBeGreaterThan(100);
  const wrong = sources.flatMap(({ path, imports }) => {
    const [own, others] = ALLOWED.find(([folder]) => path.startsWith(folder));
    const ours = imports.filter((each) => /^(engine|runners|cli|scripts)\//.test(each));
    return ours
      .filter((each) => ![own, ...others].some((pattern) => fits(each, pattern)))
      .map((each) => `${path} -> ${each}`);
  });
  expect(wrong).toEqual([]);
});

it("the engine uses nothing of one runtime, but in the codec that is chosen for it", () => {
  const engine = sources.filter(({ path }) => path.startsWith("engine/") && !path.endsWith("codec.node.ts"));
  const bound = engine.filter(({ code }) =>
    /"node:|\b(process|Buffer|Deno|Bun|window)\.\w|\b(require|eval|Function)\(/.test(code),
  );
  expect(bound.map(({ path }) => path)).toEqual([]);
});

it("the engine does not import the workbook toolkit, and only `analyze` loads ExcelJS", () => {
  const engine = sources.filter(({ path }) => path.startsWith("engine/") && !path.startsWith("engine/workbook/"));
  const importers = (prefix) =>
    engine.filter(({ imports }) => imports.some((each) => each.startsWith(prefix))).map(({ path }) => path);
  expect([importers("engine/workbook/"), importers("exceljs")]).toEqual([[], ["engine/api/exceljs.ts"]]);
});

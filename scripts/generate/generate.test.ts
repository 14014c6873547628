import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { packagePath } from "../../runners/package-path.ts";
import { findDrift, generate, repair } from "./generate.ts";

/** A project that has our schemas, and `extra.schema.json` if one is given. */
function project(extra) {
  const root = mkdtempSync(join(tmpdir(), "xtl-generate-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of ["schemas", "spec", "package.json"])
    cpSync(packagePath(path), join(root, path), { recursive: true });
  const schema = { $id: "extra.schema.json", title: "Extra", type: "object", ...extra };
  if (extra) writeFileSync(join(root, "schemas/extra.schema.json"), JSON.stringify(schema));
  return root;
}

const files = await generate(packagePath());

it("finds the committed files up to date (if not, run `npm run generate`)", () => {
  expect(findDrift(packagePath(), files)).toEqual([]);
});

it("finds and repairs stale, missing and stray files", () => {
  const root = project();
  repair(root, files, findDrift(root, files));
  writeFileSync(join(root, "bindings/go/xtlkit.go"), "edited");
  rmSync(join(root, "spec/error-catalogue.md"));
  writeFileSync(join(root, "bindings/rust/src/old.rs"), "");
  const drift = findDrift(root, files);
  expect(drift).toEqual([
    { path: "spec/error-catalogue.md", state: "missing" },
    { path: "bindings/go/xtlkit.go", state: "stale" },
    { path: "bindings/rust/src/old.rs", state: "stray" },
  ]);
  repair(root, files, drift);
  expect(findDrift(root, files)).toEqual([]);
});

it("takes a new schema into every language", async () => {
  const properties = { in: { $ref: "location.schema.json" }, rowCount: { type: ["integer", "null"] } };
  const written = await generate(project({ required: ["rowCount"], properties }));
  expect(written["bindings/typescript/index.ts"]).toContain("Extra {\n  in?: Location;\n  rowCount: number | null;\n}");
  expect(written["bindings/typescript/validators.js"]).toContain("export const validateExtra =");
  expect(written["bindings/python/src/xtl_kit/__init__.py"]).toContain(
    'row_count: int | None = field(metadata={"json": "rowCount"})',
  );
  expect(written["bindings/go/xtlkit.go"]).toContain('RowCount *int64 `json:"rowCount"`');
  expect(written["bindings/rust/src/lib.rs"]).toContain("pub r#in: Option<Location>,");
  expect(written["bindings/java/src/main/java/xtlkit/Extra.java"]).toContain("required = true) Long rowCount");
});

describe("a schema that cannot be generated is refused by name", () => {
  it.each([
    [{ title: undefined }, 'extra.schema.json: add a "title"'],
    [{ title: "Location" }, 'the title "Location" is taken'],
    [{ title: "two words" }, "PascalCase"],
    [{ $id: "other" }, "must be the file's name"],
    [{ properties: { a: { $ref: "gone.schema.json" } } }, '"gone.schema.json" does not exist'],
    [{ properties: { a: { type: ["string", "null"] } } }, "Extra.a: require it or forbid null"],
    [{ requierd: ["a"] }, "requierd"],
  ])("%j", (extra, message) => expect(generate(project(extra))).rejects.toThrow(message));
});

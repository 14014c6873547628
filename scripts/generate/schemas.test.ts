import { describe, expect, it } from "vitest";
import { ERROR_CODES, WARNING_CODES } from "../../bindings/typescript/codes.ts";

import { CORNERS, META, sourceJson } from "./testing/messages.ts";

const validators = await import("../../bindings/typescript/validators.js");

describe("the schemas", () => {
  it.each(CORNERS)("accept %s %j", (title, value) => {
    const validate = validators[`validate${title}`];
    expect([validate(value), validate.errors]).toEqual([true, null]);
  });

  const cell = (value) => sourceJson([["", value]]);
  const CELL = "/sources/default/rows/0/1";

  it.each([
    ["Location", { sourceRow: 0 }, "/sourceRow"],
    ["Location", { row: 1 }, ""],
    ["XtlErrorData", { code: "xl3/made/up", message: "" }, "/code"],
    ["XtlErrorData", { code: WARNING_CODES[0], message: "" }, "/code"],
    ["Warning", { code: ERROR_CODES[0], message: "" }, "/code"],
    ["InputSpec", { name: "two words", type: "text", required: true }, "/name"],
    ["InputSpec", { name: "a", type: "text", required: true, default: null }, "/default"],
    ["RenderResult", { files: ["a.xlsx"], count: 1 }, ""],
    ["RenderFailure", { error: { message: "no code" } }, "/error"],
    ["SourceJson", { ...sourceJson([]), version: "0.1" }, "/version"],
    ["SourceJson", { ...sourceJson([]), sources: {} }, "/sources"],
    ["SourceJson", sourceJson([], { B: { headers: ["A", "A"], rows: [] } }), "/sources/B/headers"],
    ["SourceJson", sourceJson([], { B: { headers: [" "], rows: [] } }), "/sources/B/headers/0"],
    ["SourceJson", cell([1]), CELL],
    ["SourceJson", cell(Number.NaN), CELL],
    ["SourceJson", cell({ type: "money", value: "1" }), CELL],
    ["SourceJson", cell({ type: "date", value: "2026-01-31T00:00:00Z" }), CELL],
    ["FixtureMeta", { ...META, tags: "one" }, "/tags"],
    ["FixtureMeta", { ...META, comparison_stage: 3 }, "/comparison_stage"],
    ["AdapterResult", { type: "result", id: "1", files: [] }, "/id"],
    ["Report", { implementation: "port", results: [] }, ""],
  ])("refuse %s %j at %j", (title, value, place) => {
    const validate = validators[`validate${title}`];
    expect(validate(value)).toBe(false);
    expect(validate.errors[0].instancePath).toBe(place);
  });
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { groupFailures } from "./groups.ts";
import { symptomOf } from "./symptoms.ts";

const result = (fixture, rules, difference, more) => ({
  fixture,
  rules,
  level: "core",
  comparison_stage: 1,
  status: difference ? "fail" : "pass",
  differences: difference && [difference],
  ...more,
});
const cell = ([kind, value], [otherKind, other]) => ({
  kind: "cell",
  message: "",
  expected: { kind, value },
  actual: { kind: otherKind, value: other },
});
const error = (message) => ({ kind: "error", message });
const part = (message) => ({ kind: "part", message: `out.xlsx: sheets/R: in worksheet/${message}` });
const WRONG = cell(["number", "1"], ["number", "2"]);
const NO_EMPTY_TEXT = cell(["text", ""], ["blank", ""]);
const grouped = (...results) =>
  groupFailures({ results }).map(({ cause, results, simplest }) => [cause, results.length, simplest.fixture]);

it("groups by a telling symptom across rules, and by rule where the symptom tells nothing", () => {
  expect(
    grouped(
      result("1-a", ["fn.round", "cell.kind"], WRONG),
      result("2-b", ["fn.round"], cell(["text", "a"], ["text", "b"])),
      result("3-c", ["fn.if"], NO_EMPTY_TEXT, { level: "extension" }),
      result("1000-d", ["fn.trim"], NO_EMPTY_TEXT),
      result("999-e", ["fn.round"], NO_EMPTY_TEXT),
      result("6-f", ["fn.round"]),
      result("7-g", ["fn.round"], undefined, { status: "skip" }),
    ),
  ).toEqual([
    ['empty text ("") and a blank cell are confused', 3, "999-e"],
    ["the rule fn.round", 2, "2-b"],
  ]);
});

it("does not blame a rule whose other fixtures pass", () => {
  const passing = Array.from({ length: 20 }, (_, at) => result(`${at + 10}-ok`, ["layout.repeat"]));
  const failing = ["fn.abs", "fn.abs", "fn.day"].map((rule, at) => result(`${at}-x`, ["layout.repeat", rule], WRONG));
  expect(grouped(...passing, ...failing).map(([cause]) => cause)).toEqual(["the rule fn.abs", "the rule fn.day"]);
});

it.each([
  [error('expected no error, got xl3/a/b: Column "X" is unknown at B2'), "it raises xl3/a/b: Column _ is unknown …"],
  [error("expected the error xl3/a/b, got 1 file(s) and no error"), "xl3/a/b is not raised"],
  [error('expected the error xl3/a/b that says "x", got xl3/a/c: no'), "it raises xl3/a/c in place of xl3/a/b"],
  [error('expected the error xl3/a/b that says "x", got xl3/a/b: no'), "its message lacks the expected words"],
  [error("expected no error, got an error without a code: KeyError: 'Qty'"), "without a code: KeyError: _"],
  [cell(["number", "5"], ["text", "{{ [Qty] }}"]), "a marker is left in the output"],
  [cell(["number", "5"], ["text", "5"]), "a value is right, but is text in place of a number"],
  [cell(["number", "0.30000000000000004"], ["number", "0.3"]), "a number differs in its last digits"],
  [cell(["date", "2026-03-08"], ["date", "2026-03-07T15:00:00"]), "as with a time zone"],
  [part('sheetData/row[2], expected <row r="2">, got <row ht="15" r="2">'), "<row> differs in ht"],
  [part('mergeCells/mergeCell[A1:B1], <mergeCell ref="A1:B1"></mergeCell> is missing'), "<mergeCell> is missing"],
  [
    { kind: "port", message: "the port failed: it crashed: it ended with code 1, and raised no" },
    "code 1: TypeError: _",
  ],
])("reads the symptom of %j", (difference, words) => {
  const stderr = "Traceback:\n  File port.py, line 3\nTypeError: 'x'\n";
  expect(symptomOf(result("1-a", [], difference, { stderr })).text).toContain(words);
});

it("puts every failure in one group, largest first", () => {
  const outcomes = fc.constantFrom(undefined, WRONG, NO_EMPTY_TEXT, error("expected no error, got xl3/a/b: no"));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.subarray(["a.a", "a.b", "a.c"]), outcomes), { maxLength: 30 }), (all) => {
      const results = all.map(([rules, difference], at) => result(`${at}-x`, rules, difference));
      const groups = groupFailures({ results });
      const names = (list) => list.map(({ fixture }) => fixture).sort();
      expect(names(groups.flatMap((group) => group.results))).toEqual(
        names(results.filter((each) => each.differences)),
      );
      const sizes = groups.map((group) => group.results.length);
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    }),
    { seed: 1 },
  );
});

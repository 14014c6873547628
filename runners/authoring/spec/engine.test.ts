// What the corpus asks of our own engine, beyond what it asks of any port.
import { expect, it } from "vitest";
import { convert } from "../../../engine/index.ts";
import { loadCorpus } from "../../corpus/load.ts";
import { jobOf } from "../../run.ts";
import { readRules } from "../rules.ts";

const levels = new Map(readRules().map(({ id, level }) => [id, level]));

it.each(loadCorpus().fixtures)("$name", async (fixture) => {
  const { template, data, inputs } = jobOf(fixture);
  const { level, expected_error: words } = fixture.meta;
  const rules = new Set();
  const options = { inputs, strict: level === "core", onExtension: ({ rule }) => rules.add(rule) };
  const error = await convert(template, data, options).then(
    () => undefined,
    (raised) => raised,
  );
  if (words) expect(error?.message).toContain(words);
  expect([...rules].filter((rule) => level === "core" || levels.get(rule) !== "extension")).toEqual([]);
});

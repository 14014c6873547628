import fc from "fast-check";
import { expect, it } from "vitest";
import { ByteWriter } from "./byte-writer.ts";
import { decode } from "./bytes.ts";

it("writes numbers as ECMAScript prints them, and text as UTF-8", () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.integer().map((cents) => cents / 100),
    fc.integer({ min: -1100, max: 1100 }).map((mils) => mils / 1000),
  );
  const property = fc.property(fc.array(fc.oneof(number, fc.string({ unit: "grapheme" }))), (values) => {
    const out = new ByteWriter(1);
    for (const value of values) typeof value === "number" ? out.number(value) : out.text(value);
    expect(decode(out.take())).toBe(values.join(""));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { round } from "./rounding.ts";

it("rounds decimal digits as whole-number arithmetic does", () => {
  const property = fc.property(
    fc.bigInt(-(10n ** 12n), 10n ** 12n),
    fc.integer({ min: -3, max: 3 }),
    (digits, places) => {
      const unit = 10n ** BigInt(4 - places);
      const size = ((digits < 0n ? -digits : digits) + unit / 2n) / unit;
      expect(round(Number(`${digits}e-4`), places)).toBe(Number(`${digits < 0n ? -size : size}e${-places}`));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it.each([
  [1.1 * 1.15, 2, 1.27],
  [1e21, 2, 1e21],
  [1234567890123456, -1, 1234567890123460],
  [0.1, 400, 0.1],
  [5, -400, 0],
])("rounds %d to %d places as %d", (number, places, rounded) => {
  expect(round(number, places)).toBe(rounded);
});

import { expect, it } from "vitest";
import { convert } from "../engine/index.ts";
import { runConformance } from "./index.ts";
import { packagePath } from "./package-path.ts";

const fixtureDir = packagePath("../shared/outside/xl3-corpus");

it.each([
  ["strict", "published"],
  ["strict", "resolved"],
  ["default", "published"],
  ["default", "resolved"],
])("passes every public fixture at Stage 2, in %s mode and the %s form", async (mode, canonicalForm) => {
  const { results, summary } = await runConformance({ convert, fixtureDir, mode, canonicalForm });
  expect(
    results.filter(({ status }) => status !== "pass").map(({ fixture, diff, error }) => [fixture, diff ?? error]),
  ).toEqual([]);
  expect(summary.passed).toBeGreaterThanOrEqual(113);
});

it("fails a port that returns its template on every one", async () => {
  const { summary } = await runConformance({ convert: (data) => [{ filename: "output.xlsx", data }], fixtureDir });
  expect(summary).toMatchObject({ passed: 0, skipped: 0, errors: 0 });
});

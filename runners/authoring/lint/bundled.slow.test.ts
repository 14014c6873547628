import { expect, it } from "vitest";
import { lintCorpus } from "./index.ts";

it("finds nothing in the bundled corpus", async () => {
  expect((await lintCorpus()).findings).toEqual([]);
});

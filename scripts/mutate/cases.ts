import { rmSync } from "node:fs";
import { join } from "node:path";
import { generateCase } from "../../runners/explore/generate/index.ts";
import { metaOf, pose } from "../../runners/explore/reference.ts";
import { fixtureFiles } from "../../runners/explore/write.ts";
import { writeTogether } from "../../runners/files.ts";

/** Writes the cases of `xtl conformance explore --seed=1` as a corpus that expects the engine's own outputs. */
export async function writeCases(dir: string, count: number): Promise<void> {
  rmSync(dir, { recursive: true, force: true });
  for (let index = 1; index <= count; index++) {
    const question = await pose(generateCase(1, index));
    if ("dropped" in question) continue;
    writeTogether(fixtureFiles(join(dir, `${index}-generated`), question, metaOf(question, 1)));
  }
}

// bun runners/bun.ts [options of `xtl conformance run`]
import { runOn } from "./runner.ts";

await runOn("bun");

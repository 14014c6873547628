// deno run -A runners/deno.ts [options of `xtl conformance run`]
import { runOn } from "./runner.ts";

await runOn("deno");

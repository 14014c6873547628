// node dist/runners/node.js [options of `xtl conformance run`]
import { runOn } from "./runner.ts";

await runOn("node");

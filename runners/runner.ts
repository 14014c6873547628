import { usageError } from "./flags.ts";
import { main } from "./main.ts";
import { runCommand } from "./run-command.ts";
import { currentRuntime, type Runtime } from "./runtime.ts";

/** The core of the three runners: `xtl conformance run`, on the runtime that each is named for. */
export const runOn = (runtime: Runtime): Promise<void> =>
  main((args) => {
    const { name } = currentRuntime();
    if (name !== runtime) throw usageError(`this is the runner for ${runtime}, but ${name} started it`);
    return runCommand(args);
  });

import { basename } from "node:path";
import type { PortMessage } from "../../bindings/typescript/index.ts";
import { validateCommandFailure, validateCommandSuccess } from "../../bindings/typescript/validators.js";
import { firstSchemaError } from "../schema-errors.ts";
import { Child } from "./child.ts";
import { ALL_LEVELS, type OpenPort, type Outcome, parseJson, sample } from "./port.ts";
import { splitCommand } from "./split-command.ts";
import { collectOutputs, inWorkspace, type Workspace } from "./workspace.ts";

/** A port that is run once for each fixture, and prints what `render --json` prints. */
export function commandPort(command: string): OpenPort {
  const [program, ...args] = splitCommand(command);
  return async ({ zone, timeoutSeconds }) => ({
    info: {
      name: basename(program),
      version: "unknown",
      levels: ALL_LEVELS,
      runtime: { name: "command", version: "" },
    },
    render: (job) =>
      inWorkspace(job, async (paths) => {
        const fill = (arg: string) =>
          arg.replace(/\{(template|data|inputs|out)\}/g, (_, key: keyof Workspace) => paths[key]);
        const child = await Child.start([program, ...args.map(fill)], zone);
        child.endInput();
        const fault = await child.wait(timeoutSeconds);
        const stderr = child.takeStderr();
        return { ...(fault ? { fault } : readOutcome(child, stderr, paths.out)), stderr };
      }),
    async close() {},
  });
}

function readOutcome({ ending, stdout }: Child, stderr: string, out: string): Outcome {
  if (ending !== "code 0") {
    const error = ending?.startsWith("code") ? findError(stderr) : undefined;
    return error
      ? { error }
      : { fault: `it crashed: it ended with ${ending}, and raised no {"error": …} on standard error` };
  }
  if (stdout.trim() === "") return { ...collectOutputs(out), warnings: [], unordered: true };
  const printed = parseJson(stdout);
  if (!validateCommandSuccess(printed)) {
    const problem = printed === undefined ? "it is not JSON" : firstSchemaError(validateCommandSuccess);
    return { fault: `its standard output is not what \`render --json\` prints (${problem}): ${sample(stdout)}` };
  }
  const listed = printed.files.map((path) => ({ filename: basename(path) }));
  return { ...collectOutputs(out, listed), warnings: printed.warnings ?? [] };
}

/** Finds the error among whatever else a runtime logs. It starts a line, and may be indented over several. */
function findError(stderr: string): PortMessage | undefined {
  const objects = stderr.replaceAll("\r", "").match(/^[ \t]*\{.*\}[ \t]*$|^\{.*\n(?:[ \t].*\n)+\}/gm) ?? [];
  return [stderr, ...objects].map(parseJson).findLast((value) => validateCommandFailure(value))?.error;
}

import { usageError } from "../flags.ts";
import { packageVersion } from "../package-path.ts";
import { adapterPort } from "./adapter.ts";
import { commandPort } from "./command.ts";
import { functionPort } from "./function.ts";
import { ENGINE_NAME } from "./origin.ts";
import type { OpenPort } from "./port.ts";

/** The port that `--command` or `--adapter` names. With neither, it is this package's engine. */
export async function portOf({ command, adapter }: { command?: string; adapter?: string }): Promise<OpenPort> {
  if (command !== undefined && adapter !== undefined) throw usageError("give --command or --adapter, not both");
  if (command !== undefined) return commandPort(command);
  if (adapter !== undefined) return adapterPort(adapter);
  const { convert } = await import("../../engine/index.ts");
  const version = packageVersion();
  return functionPort(convert, ENGINE_NAME, version, { kind: "built-in", kit_engine: version });
}

import { type ParseArgsConfig, parseArgs } from "node:util";
import { type XtlError, xtlError } from "../engine/errors.ts";

/** A fault in the command line. The command exits with 2. */
export const usageError = (message: string): XtlError => xtlError("xl3/cli/usage", message);

type Flags = NonNullable<ParseArgsConfig["options"]>;

type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>
>;

/** Parses a subcommand's flags. With `--help` or `-h` it prints `help` and gives nothing. */
export function parseFlags<const Options extends Flags>(
  args: string[],
  options: Options,
  help: string,
): Parsed<Options> | undefined {
  if (args.includes("--help") || args.includes("-h")) {
    process.stdout.write(`${help.trim()}\n`);
    return undefined;
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    throw usageError(`${reason}; see --help`);
  }
}

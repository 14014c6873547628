import { preview } from "../engine/api/preview.ts";
import { parseFlags } from "../runners/flags.ts";
import { INPUT_FLAGS, INPUT_HELP, readConversionFlags, templatePath } from "./conversion-flags.ts";
import { DATA_FLAGS, DATA_HELP, readData } from "./data-flags.ts";
import { readInput } from "./files.ts";

const HELP = `Usage: xtl preview TEMPLATE --data=FILE [options]

Prints as JSON the files and sheets that render would write, with the sources, inputs and warnings. Writes nothing.

${DATA_HELP}
${INPUT_HELP}
  --json                on failure, print {error} on standard error
`;

export async function run(args: string[]): Promise<number> {
  const flags = parseFlags(
    args,
    { ...DATA_FLAGS, ...INPUT_FLAGS, json: { type: "boolean" }, quiet: { type: "boolean" } },
    HELP,
  );
  if (!flags) return 0;
  const path = templatePath(flags.positionals);
  const conversion = await readConversionFlags(flags.values);
  const { data, options } = await readData(flags.values);
  const result = await preview(await readInput(path), data, { ...options, ...conversion });
  process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  return 0;
}

import { readTemplateInputs } from "../engine/api/model.ts";
import { parseFlags } from "../runners/flags.ts";
import { templatePath } from "./conversion-flags.ts";
import { readInput } from "./files.ts";

const HELP = `Usage: xtl inputs TEMPLATE

Prints as JSON the inputs that the template's __inputs__ sheet declares.

  --json   on failure, print {error} on standard error
`;

export async function run(args: string[]): Promise<number> {
  const flags = parseFlags(args, { json: { type: "boolean" }, quiet: { type: "boolean" } }, HELP);
  if (!flags) return 0;
  const inputs = await readTemplateInputs(await readInput(templatePath(flags.positionals)));
  process.stdout.write(`${JSON.stringify(inputs, null, 2)}\n`);
  return 0;
}

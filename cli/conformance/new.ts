import { existsSync } from "node:fs";
import { scaffoldFixture } from "../../runners/authoring/scaffold.ts";
import { parseFlags, usageError } from "../../runners/flags.ts";

const DEFAULT_CORPUS = "conformance/fixtures";

const HELP = `Usage: xtl conformance new SLUG [--fixture-dir=DIR]

Adds the folder NNN-SLUG with a small working fixture to edit: source.txt, meta.yaml and the workbooks.

  --fixture-dir=DIR   the corpus (default: ${DEFAULT_CORPUS} in the current folder)`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { "fixture-dir": { type: "string" } }, HELP);
  if (!parsed) return 0;
  const [slug, ...others] = parsed.positionals;
  if (slug === undefined || others.length > 0) throw usageError("new takes one slug, such as round-tiny-halves");
  // Never the bundled corpus by default, which in an installed package lies inside node_modules.
  const corpus = parsed.values["fixture-dir"];
  if (!corpus && !existsSync(DEFAULT_CORPUS)) {
    throw usageError(`there is no ${DEFAULT_CORPUS} here; name the corpus with --fixture-dir`);
  }
  console.log(await scaffoldFixture(corpus ?? DEFAULT_CORPUS, slug));
  return 0;
}

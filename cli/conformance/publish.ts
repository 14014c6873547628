import { parseFlags, usageError } from "../../runners/flags.ts";
import { readReports } from "../../runners/report/read.ts";
import { publishSite } from "../../runners/site/publish.ts";

const HELP = `Usage: xtl conformance publish REPORT.json... --out=DIR [--fixture-dir=DIR]

Writes a static site and badges from the JSON reports of runs over one corpus.
The site needs no server: open DIR/index.html.

  --out=DIR           where to write; an earlier site there is replaced, and other files are left alone
  --fixture-dir=DIR   the corpus that the reports ran, if it is not the bundled one`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { out: { type: "string" }, "fixture-dir": { type: "string" } }, HELP);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  if (positionals.length === 0) throw usageError("name a report; `xtl conformance run --report=json` prints one");
  if (!values.out) throw usageError("--out=DIR is required: it names the folder for the site");
  const index = await publishSite(readReports(positionals), values.out, {
    fixtureDir: values["fixture-dir"],
    onWarning: (message) => console.error(`warning: ${message}`),
  });
  console.log(index);
  return 0;
}

import { usageError } from "../../runners/flags.ts";

interface Subcommand {
  summary: string;
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

const SUBCOMMANDS: Record<string, Subcommand> = {
  run: { summary: "run a corpus against this engine or any port", load: () => import("./run.ts") },
  explore: { summary: "compare a port with this engine on generated templates", load: () => import("./explore.ts") },
  list: { summary: "list the fixtures", load: () => import("./list.ts") },
  show: { summary: "print a fixture's grids and rules", load: () => import("./show.ts") },
  rules: { summary: "print rules of the specification, such as the core ones alone", load: () => import("./rules.ts") },
  diff: { summary: "find the regressions between two reports", load: () => import("./diff.ts") },
  merge: { summary: "join the reports of shards, or change a report's format", load: () => import("./merge.ts") },
  canonicalize: { summary: "print a workbook as Stage 2 sees it", load: () => import("./canonicalize.ts") },
  publish: { summary: "write a static site and badges from reports", load: () => import("./publish.ts") },
  lint: { summary: "check that a corpus is well made", load: () => import("./lint.ts") },
  coverage: { summary: "list each rule with its fixtures", load: () => import("./coverage.ts") },
  new: { summary: "scaffold a fixture", load: () => import("./new.ts") },
};

const HELP = `Usage: xtl conformance COMMAND [options]

${Object.entries(SUBCOMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(14)}${summary}`)
  .join("\n")}

Each command has its own --help.`;

export async function run([name, ...args]: string[]): Promise<number> {
  if (name === "--help" || name === "-h" || name === "help") {
    console.log(HELP);
    return 0;
  }
  const subcommand = name !== undefined && Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined;
  if (!subcommand) throw usageError(`${name ? `"${name}" is not a command` : "a command is missing"}\n\n${HELP}`);
  return (await subcommand.load()).run(args);
}

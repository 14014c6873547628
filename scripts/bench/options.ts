import { parseArgs } from "node:util";
import { contenders } from "./contenders.ts";
import type { Heat } from "./race.ts";
import { SUITES, workloads } from "./workloads/workloads.ts";

const all = workloads(1);
const CHOICES = {
  suite: [...SUITES],
  workload: [...new Set(all.map(({ family }) => family))],
  contender: [...new Set(all.flatMap(contenders).map(({ name }) => name))],
};

export const HELP = `Usage: npm run bench -- [options]

Times whole processes side by side, checks their output, and prints Markdown tables. Lists take commas.

  --suite=LIST       ${CHOICES.suite.join(", ")}
  --workload=LIST    ${CHOICES.workload.join(", ")}
  --contender=LIST   ${CHOICES.contender.join(", ")}
  --runs=N           timed runs of each, after one that is checked (default 5)
  --scale=FRACTION   shrink the data for a trial; targets are then not judged
  --timeout=SECONDS  give up on a program after this long (default 120)
  --workloads=DIR    take the data and templates of the render suite from DIR/NAME/{template,data}.xlsx

Example: npm run bench -- --workload=flat-100k --contender=xtl-node,sheetjs --runs=3

The exit status is 1 if one of our own runs fails or writes a wrong output.`;

export function readOptions(args: string[]) {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      suite: text,
      workload: text,
      contender: text,
      runs: text,
      scale: text,
      timeout: text,
      workloads: text,
      help: { type: "boolean" },
    },
  });

  function chooser(flag: keyof typeof CHOICES): (name: string) => boolean {
    const choices: string[] = CHOICES[flag];
    const names = values[flag]?.split(",") ?? choices;
    const unknown = names.find((name) => !choices.includes(name));
    if (unknown !== undefined) throw new Error(`--${flag}: "${unknown}" is not one of ${choices.join(", ")}`);
    return (name) => names.includes(name);
  }

  function positive(flag: "runs" | "scale" | "timeout", fallback: number): number {
    const value = Number(values[flag] ?? fallback);
    if (!(value > 0 && Number.isFinite(value)))
      throw new Error(`--${flag}: "${values[flag]}" is not a positive number`);
    return value;
  }

  const [hasSuite, hasWorkload, hasContender] = [chooser("suite"), chooser("workload"), chooser("contender")];
  const scale = positive("scale", 1);
  if (scale !== 1 && values.workloads) throw new Error("--scale cannot shrink the files of --workloads: give only one");
  const heats: Heat[] = workloads(scale)
    .filter(({ suite, family }) => hasSuite(suite) && hasWorkload(family))
    .map((workload) => ({ workload, contenders: contenders(workload).filter(({ name }) => hasContender(name)) }))
    .filter((heat) => heat.contenders.length > 0);
  if (heats.length === 0) throw new Error("No chosen contender runs a chosen workload: see --help");
  const runs = Math.ceil(positive("runs", 5));
  return { heats, scale, runs, timeout: positive("timeout", 120), given: values.workloads, help: values.help };
}

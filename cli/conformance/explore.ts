import { statSync } from "node:fs";
import process from "node:process";
import type { Cause } from "../../runners/explore/causes.ts";
import { explore } from "../../runners/explore/explore.ts";
import { causeText, tallyLines } from "../../runners/explore/summary.ts";
import { writeCause } from "../../runners/explore/write.ts";
import { parseFlags, stageOf, usageError } from "../../runners/flags.ts";
import { portOf } from "../../runners/ports/open.ts";
import { print } from "../../runners/report/output.ts";
import { launcher, shellWord } from "../../runners/shell.ts";
import { fail } from "../failure.ts";

const DEFAULTS = { seed: "1", count: "200", out: "disagreements", timeout: "10" };

const HELP = `Usage: xtl conformance explore --command='CMD' | --adapter='CMD' [options]

Generates templates and data of core XTL, and gives them to a port and to this package's engine in strict mode.
Each disagreement is shrunk to a few cells and written as a fixture. It is a question for the specification, not a verdict.
Exits 0 if there is none, 1 if there is any, 2 for bad usage or if it cannot go on.

  --command='CMD'          the port, as for \`xtl conformance run\`
  --adapter='CMD'
  --seed=N                 the same seed gives the same cases (${DEFAULTS.seed})
  --count=N                how many cases (${DEFAULTS.count})
  --out=DIR                where the fixtures go (${DEFAULTS.out})
  --timeout=SECONDS        for one case (${DEFAULTS.timeout})
  --comparison-stage=1|2   2 also compares styles, merges and sizes, in the resolved form (1)`;

const text = { type: "string" } as const;
const FLAGS = {
  command: text,
  adapter: text,
  seed: text,
  count: text,
  out: text,
  timeout: text,
  "comparison-stage": text,
};

/** A script must be able to tell a disagreement from a run that broke, so no error exits with 1. */
export async function run(args: string[]): Promise<number> {
  try {
    return await exploreAsTold(args);
  } catch (error) {
    await fail(error, false);
    return 2;
  }
}

async function exploreAsTold(args: string[]): Promise<number> {
  const parsed = parseFlags(args, FLAGS, HELP);
  if (!parsed) return 0;
  const { values: given, positionals } = parsed;
  if (positionals.length > 0) throw usageError(`explore takes only flags, not "${positionals[0]}"; quote a command`);
  if (given.command === undefined && given.adapter === undefined) {
    throw usageError("explore needs a port: give --command or --adapter; see --help");
  }
  const values = { ...DEFAULTS, ...given };
  const { out } = values;
  const seed = numberOf("seed", values.seed, /^\d{1,10}$/, 0, 2 ** 32 - 1);
  const count = numberOf("count", values.count, /^\d+$/, 1, 10_000_000);
  const timeoutSeconds = numberOf("timeout", values.timeout, /^\d*\.?\d+$/, 0.001, 999_999);
  const stage = stageOf(given["comparison-stage"]) ?? 1;
  if (isFile(out)) throw usageError(`--out takes a folder, and ${out} is a file`);

  const folders = new Map<Cause, string>();
  const exploration = await explore(await portOf(given), {
    seed,
    count,
    stage,
    timeoutSeconds,
    onCause: async (cause) => void folders.set(cause, await writeCause(out, cause, stage)),
    onCase: process.stderr.isTTY ? (done) => process.stderr.write(`\r${done}/${count}`) : undefined,
  });
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

  const { causes, compared } = exploration;
  const command = (name: string, flags: Record<string, string | number | undefined>) => {
    const words = Object.entries(flags).flatMap(([flag, value]) =>
      value === undefined ? [] : `--${flag}=${shellWord(`${value}`)}`,
    );
    return [launcher(), "conformance", name, ...words].join(" ");
  };
  const lines = [
    ...causes.map((cause) => causeText(cause, folders.get(cause) ?? "")),
    ...tallyLines(exploration, count),
    `seed ${seed}; to repeat this run: ${command("explore", { ...given, seed, count })}`,
  ];
  if (causes.length > 0) {
    const again = command("run", { command: given.command, adapter: given.adapter, "fixture-dir": out });
    lines.push(
      `to try the port on the shrunk cases: ${again}`,
      "Each is a question for the specification: what is expected there comes from the kit's engine.",
    );
  }
  await print(`${lines.join("\n")}\n`);
  if (compared === 0) throw usageError("every case was dropped, so nothing was compared; give a higher --count");
  return Number(causes.length > 0);
}

function numberOf(flag: string, value: string, shape: RegExp, least: number, most: number): number {
  const number = Number(value);
  if (shape.test(value) && number >= least && number <= most) return number;
  const what = Number.isInteger(least) ? "a whole number" : "a number";
  throw usageError(`--${flag} takes ${what} from ${least} to ${most}, not "${value}"`);
}

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    // A folder that is not there yet is made, and one that cannot be made is reported then.
    return false;
  }
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, extname } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Report } from "../bindings/typescript/index.ts";
import { messageOf } from "./errors.ts";
import { causeOf } from "./files.ts";
import { packagePath } from "./package-path.ts";
import { onExit } from "./ports/cleanup.ts";
import { killTree } from "./ports/kill-tree.ts";
import { readReports } from "./report/read.ts";
import type { Runtime } from "./runtime.ts";
import { proveZone } from "./zone.ts";

/** One cell of the matrix of runtimes and zones. */
export interface MatrixRun {
  runtime: Runtime;
  zone: string;
  /** Where its JSON report goes. */
  path: string;
  /** How much of the corpus it has done, from 0 to 1. */
  progress: number;
  report?: Report;
  /** Why it has no report. */
  problem?: string;
}

function commandOf(runtime: Runtime): [string, ...string[]] {
  const entry = fileURLToPath(new URL(`./${runtime}${extname(import.meta.url)}`, import.meta.url));
  if (runtime === "node") return [process.execPath, ...process.execArgv, entry];
  return runtime === "deno" ? ["deno", "run", "--allow-all", "--no-lock", entry] : ["bun", entry];
}

/** Runs one runner in a process of its own, and accepts its report only if it proves the runtime and the zone. */
export async function execute(run: MatrixRun, flags: string[], onProgress: () => void): Promise<void> {
  const [program, ...args] = commandOf(run.runtime);
  const PATH = packagePath("node_modules/.bin") + delimiter + process.env.PATH;
  const child = spawn(program, [...args, ...flags, "--progress", "--report=json", `--out=${run.path}`], {
    env: { ...process.env, PATH, TZ: run.zone, DENO_NO_UPDATE_CHECK: "1" },
    stdio: ["ignore", "ignore", "pipe"],
    detached: process.platform !== "win32",
  });
  const stop = onExit(() => child.pid && killTree(child.pid, child.exitCode === null && child.signalCode === null));
  const said: string[] = [];
  createInterface({ input: child.stderr }).on("line", (line) => {
    const [, done, total] = /^\[(\d+)\/(\d+)\] /.exec(line) ?? [];
    if (done) run.progress = Number(done) / Number(total);
    else said.push(line);
    onProgress();
  });
  try {
    const [code, signal] = await once(child, "close").catch((error) => {
      throw new Error(`cannot start ${program}: ${causeOf(error)}; \`npm ci\` installs it`);
    });
    if (!existsSync(run.path)) throw new Error(said.slice(-20).join("\n") || `it ended with ${signal ?? code}`);
    const [report] = readReports([run.path]);
    if (report?.runtime.name !== run.runtime) throw new Error(`it ran on ${report?.runtime.name}`);
    const { name, utc_offsets } = report.timezone;
    if (name !== run.zone || !proveZone(run.zone, utc_offsets).proven) {
      throw new Error(`it did not have its zone: it was in ${name}, with offsets of ${utc_offsets} minutes`);
    }
    run.report = report;
  } catch (error) {
    run.problem = messageOf(error);
  } finally {
    run.progress = 1;
    stop();
  }
}

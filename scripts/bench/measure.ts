import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";

export interface Sample {
  seconds: number;
  mebibytes: number | undefined;
  stdout: string;
}

/** Node cannot see a child's peak memory, so GNU time reports it. */
export const HAS_GNU_TIME = spawnSync("time", ["--version"]).status === 0;

/** Runs one whole process in `folder`, with an empty `out` there. Throws if it fails or outlasts `timeout` seconds. */
export async function measure(command: string[], folder: string, timeout: number, statuses = [0]): Promise<Sample> {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  mkdirSync(join(folder, "out"));
  const [program = "", ...args] = HAS_GNU_TIME
    ? ["time", "--quiet", "--format=%M", "--output=memory.txt", ...command]
    : command;
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };
  const start = performance.now();
  // In a group of its own, so that stopping it reaches the program under `time`.
  const child = spawn(program, args, { cwd: folder, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const stop = () => child.pid && process.kill(-child.pid, "SIGKILL");
  const timer = setTimeout(stop, timeout * 1000);
  process.once("exit", stop);
  try {
    const [[status], stdout, stderr] = await Promise.all([
      once(child, "close"),
      text(child.stdout),
      text(child.stderr),
    ]);
    const seconds = (performance.now() - start) / 1000;
    if (seconds >= timeout) throw new Error(`stopped after ${timeout} s`);
    if (!statuses.includes(status))
      throw new Error(`exit status ${status}: ${stderr.trim().slice(0, 300).replace(/\s+/g, " ")}`);
    const mebibytes = HAS_GNU_TIME ? Number(readFileSync(join(folder, "memory.txt"), "utf8")) / 1024 : undefined;
    return { seconds, mebibytes, stdout };
  } finally {
    clearTimeout(timer);
    process.off("exit", stop);
  }
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

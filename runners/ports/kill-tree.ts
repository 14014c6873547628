import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has already ended.
  }
}

/** Each process's id and its parent's. Slim Linux images have no `ps`, and macOS has no /proc. */
function parentage(): number[][] {
  if (process.platform !== "linux") {
    const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" });
    return (stdout ?? "").split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  }
  try {
    return readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name))
      .map((pid) => [Number(pid), linuxParent(pid)]);
  } catch {
    return [];
  }
}

function linuxParent(pid: string): number {
  try {
    return Number(/.*\) \S (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))?.[1]);
  } catch {
    return 0;
  }
}

function descendants(root: number): number[] {
  const pairs = parentage();
  const below = (parent: number): number[] =>
    pairs.flatMap(([pid, ppid]) => (pid && ppid === parent ? [pid, ...below(pid)] : []));
  return below(root);
}

/**
 * Ends a process that leads its own group, with all that it started. Those that left the group can be traced only
 * while it is still running.
 */
export function killTree(pid: number, isRunning: boolean): void {
  if (process.platform === "win32") {
    if (isRunning) spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"]);
    return;
  }
  const strays = isRunning ? descendants(pid) : [];
  for (const each of [-pid, ...strays]) kill(each);
}

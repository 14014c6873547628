import { spawnSync } from "node:child_process";
import process from "node:process";

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has already ended.
  }
}

function descendants(root: number): number[] {
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" });
  const pairs = (stdout ?? "").split("\n").map((line) => line.trim().split(/\s+/).map(Number));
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

import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isOurs, RUNTIMES } from "./contenders.ts";
import { HAS_GNU_TIME } from "./measure.ts";
import { HELP, readOptions } from "./options.ts";
import { resultsTable, targetsTable } from "./print.ts";
import { type Heat, race } from "./race.ts";
import { targets } from "./targets.ts";

async function bench({ heats, scale, ...options }: ReturnType<typeof readOptions>): Promise<void> {
  installOthers(heats);
  console.log(`${machine()}\nMedian of ${options.runs} timed runs of the whole process, taken in turns.`);
  console.log(`Workloads: ${options.given ?? "generated"}${scale === 1 ? "" : `, at ${scale} of their size`}.`);
  if (!HAS_GNU_TIME) console.log("Memory is not measured: install GNU time.");
  const scratch = mkdtempSync(join(tmpdir(), "xtl-bench-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
  const results = await race(heats, { ...options, scratch, progress });
  if (process.stderr.isTTY) progress("");
  console.log(`\n${resultsTable(results)}\n`);
  console.log(scale === 1 ? targetsTable(targets(results)) : "Targets are judged at full size only.");
  if (results.some(({ contender, fault }) => fault && isOurs(contender))) process.exitCode = 1;
}

function installOthers(heats: Heat[]): void {
  const here = fileURLToPath(new URL(".", import.meta.url));
  const needed = heats.flatMap(({ contenders }) => contenders.flatMap(({ needs }) => needs ?? []));
  if (needed.every((name) => existsSync(join(here, "node_modules", name)))) return;
  execSync("npm ci --prefix . --ignore-scripts --no-audit --no-fund", { cwd: here, stdio: ["ignore", 2, 2] });
}

function machine(): string {
  const versions = Object.entries(RUNTIMES).map(([name, [program = ""]]) => {
    return `${name} ${execFileSync(program, ["--version"], { encoding: "utf8" }).match(/[\d.]+/)}`;
  });
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, load ${loadavg()[0]?.toFixed(1)}; ${versions.join(", ")}.`;
}

function progress(message: string): void {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${message}` : `${message}\n`);
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(HELP);
  else await bench(options);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

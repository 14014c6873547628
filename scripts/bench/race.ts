import { join } from "node:path";
import { outputSize, readData } from "./check.ts";
import { type Contender, isOurs } from "./contenders.ts";
import { measure, type Sample } from "./measure.ts";
import { prepare, type Workload } from "./workloads/workloads.ts";

export interface Heat {
  workload: Workload;
  contenders: Contender[];
}

export interface Result {
  workload: Workload;
  contender: string;
  samples: Sample[];
  size?: { bytes: number; atLevel6: number };
  /** Why there are no samples. */
  fault?: string;
}

export interface RaceOptions {
  scratch: string;
  given: string | undefined;
  runs: number;
  timeout: number;
  progress(message: string): void;
}

/**
 * First each contender runs once, untimed, which warms the caches and gives the output that is checked.
 * The timed runs then take turns, so that a slow spell of the machine falls on all alike.
 */
export async function race(heats: Heat[], options: RaceOptions): Promise<Result[]> {
  const { scratch, given, runs, timeout, progress } = options;
  const entries: { result: Result; run: () => Promise<Sample> }[] = [];
  for (const { workload, contenders } of heats) {
    progress(`preparing ${workload.name}`);
    const folder = join(scratch, workload.name);
    const out = join(folder, "out");
    await prepare(workload, folder, given);
    const data = readData(join(folder, "data.xlsx"));
    for (const contender of contenders) {
      progress(`checking ${contender.name} on ${workload.name}`);
      const result: Result = { workload, contender: contender.name, samples: [] };
      const run = () => measure(contender.command, folder, timeout, contender.statuses);
      entries.push({ result, run });
      await attempt(result, async () => {
        await contender.prepare?.(folder, data);
        const { stdout } = await run();
        contender.check?.({ out, stdout }, data);
        if (isOurs(contender.name) && workload.suite !== "scaling") result.size = outputSize(out);
      });
    }
  }
  for (let round = 1; round <= runs; round++) {
    for (const { result, run } of entries.filter((entry) => !entry.result.fault)) {
      progress(`run ${round} of ${runs}: ${result.contender} on ${result.workload.name}`);
      await attempt(result, async () => result.samples.push(await run()));
    }
  }
  return entries.map(({ result }) => result);
}

async function attempt(result: Result, action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    Object.assign(result, { samples: [], fault: error instanceof Error ? error.message : String(error) });
  }
}

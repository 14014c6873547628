import { type ChildProcess, fork } from "node:child_process";
import type { Baseline, Trial, Verdict } from "./worker.ts";

const TRIAL_TIMEOUT_MS = 60_000;
const LOST = { status: "killed", by: "a hang or a crash" } as const;

/** Keeps a worker running, and replaces it when a mutant hangs or crashes it. */
export class Laboratory {
  readonly #scriptPath: string;
  #worker: ChildProcess | undefined;

  constructor(scriptPath: string) {
    this.#scriptPath = scriptPath;
  }

  async baseline(): Promise<Baseline> {
    const baseline = await this.#ask<Baseline>("baseline");
    if (!baseline) throw new Error("The engine crashed without a mutant.");
    return baseline;
  }

  async try(trial: Trial): Promise<Verdict> {
    return (await this.#ask<Verdict>(trial, TRIAL_TIMEOUT_MS)) ?? LOST;
  }

  close(): void {
    this.#worker?.kill("SIGKILL");
    this.#worker = undefined;
  }

  async #ask<Answer>(request: Trial | "baseline", timeout?: number): Promise<Answer | undefined> {
    this.#worker ??= await this.#start();
    const timer = timeout && setTimeout(() => this.#worker?.kill("SIGKILL"), timeout);
    this.#worker.send(request);
    const answer = await nextMessage<Answer>(this.#worker);
    clearTimeout(timer);
    if (!answer) this.close();
    return answer;
  }

  async #start(): Promise<ChildProcess> {
    const worker = fork(new URL("worker.ts", import.meta.url), [this.#scriptPath], {
      execArgv: [...process.execArgv, "--max-old-space-size=1024"],
      // In UTC, a mutant that reads the host's zone could not be told from the original.
      env: { ...process.env, TZ: "America/New_York" },
    });
    if (!(await nextMessage(worker))) throw new Error("The worker did not start.");
    return worker;
  }
}

/** Gives undefined if the process ends first. */
function nextMessage<Message>(worker: ChildProcess): Promise<Message | undefined> {
  return new Promise((resolve) => {
    const settle = (message?: Message) => {
      worker.off("message", settle).off("exit", ended);
      resolve(message);
    };
    const ended = () => settle();
    worker.on("message", settle).on("exit", ended);
  });
}

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { causeOf } from "../files.ts";
import { usageError } from "../flags.ts";
import { onExit } from "./cleanup.ts";
import type { Ending } from "./crash.ts";
import { killTree } from "./kill-tree.ts";
import { timedOut } from "./port.ts";

const MIB = 1 << 20;
const MAX_STDOUT = 2 * MIB;
const MAX_STDERR = 64 * MIB;
const KEPT_STDERR = MIB;
/** How long pipes may stay open after the process has ended, held by something that it started. */
const DRAIN_MS = 500;

/** A port's process: its output is bounded, its time is limited, and it never outlives the kit. */
export class Child {
  stdout = "";
  /** How it ended, once it has. */
  ending: Ending | undefined;
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #kill: () => void;
  #stderr = "";
  #stderrLength = 0;
  #flooded: string | undefined;
  #onChange = () => {};

  static async start([program, ...args]: [string, ...string[]], env: Record<string, string>): Promise<Child> {
    try {
      const started = spawn(program, args, {
        detached: process.platform !== "win32",
        env: { ...process.env, ...env },
      });
      const child = new Child(started);
      await once(started, "spawn");
      return child;
    } catch (error) {
      const cause = causeOf(error).replace("it does not exist", "the command was not found");
      throw usageError(`cannot start "${program}": ${cause}`);
    }
  }

  private constructor(started: ChildProcessWithoutNullStreams) {
    this.#process = started;
    let isRunning = true;
    this.#kill = onExit(() => started.pid && killTree(started.pid, isRunning));
    // A port may close its input, or end, before it has read a line. That shows as a missing answer.
    started.stdin?.on("error", () => {});
    started.stdout?.setEncoding("utf8").on("data", (text: string) => {
      if (this.stdout.length > MAX_STDOUT) this.#flood("standard output", MAX_STDOUT);
      else this.stdout += text;
      this.#onChange();
    });
    started.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.#stderr = (this.#stderr.length > 2 * KEPT_STDERR ? this.#stderr.slice(-KEPT_STDERR) : this.#stderr) + text;
      this.#stderrLength += text.length;
      if (this.#stderrLength > MAX_STDERR) this.#flood("standard error", MAX_STDERR);
    });
    started.on("exit", (code, signal) => {
      isRunning = false;
      this.#kill();
      const end = () => {
        clearTimeout(timer);
        for (const pipe of [started.stdin, started.stdout, started.stderr]) pipe.destroy();
        this.ending = { code, signal };
        this.#onChange();
      };
      const timer = setTimeout(end, DRAIN_MS);
      started.on("close", end);
    });
  }

  send(line: string): void {
    this.#process.stdin.write(`${line}\n`);
  }

  endInput(): void {
    this.#process.stdin.end();
  }

  /** What it wrote on standard error since the last call. */
  takeStderr(): string {
    const text = this.#stderr;
    this.#stderr = "";
    this.#stderrLength = 0;
    return text;
  }

  /** Waits until it ends or `isDone`. If it floods or runs out of time, it is stopped and the reason is returned. */
  async wait(seconds: number, isDone = () => false): Promise<string | undefined> {
    const fault = await new Promise<string | undefined>((resolve) => {
      const timer = setTimeout(() => resolve(timedOut(seconds)), seconds * 1000);
      this.#onChange = () => {
        if (!this.#flooded && !this.ending && !isDone()) return;
        clearTimeout(timer);
        resolve(this.#flooded);
      };
      this.#onChange();
    });
    if (fault) await this.stop();
    return fault;
  }

  async stop(): Promise<void> {
    this.#kill();
    await new Promise<void>((resolve) => {
      this.#onChange = () => this.ending && resolve();
      this.#onChange();
    });
  }

  #flood(stream: string, limit: number): void {
    this.#flooded ??= `it flooded ${stream} with more than ${limit / MIB} MiB`;
    this.#onChange();
  }
}

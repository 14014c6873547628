import process from "node:process";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();
let isListening = false;

function runPending(): void {
  // Last in, first out: a process is stopped before its folder goes.
  for (const action of [...pending].reverse()) action();
  pending.clear();
}

function onSignal(signal: (typeof SIGNALS)[number]): void {
  runPending();
  process.stderr.write(`Stopped by ${signal}: the run is not whole, so there is no report.\n`);
  process.exit(128 + { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }[signal]);
}

const handlers = SIGNALS.map((signal) => [signal, () => onSignal(signal)] as const);

function listen(): void {
  if (isListening) return;
  isListening = true;
  process.on("exit", runPending);
  for (const [signal, handler] of handlers) process.on(signal, handler);
}

/** Has `action` run if this process ends early. Calling the result runs it now instead. */
export function onExit(action: () => void): () => void {
  listen();
  pending.add(action);
  return () => {
    if (pending.delete(action)) action();
  };
}

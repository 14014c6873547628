import { constants } from "node:os";
import process from "node:process";

const pending = new Set<() => void>();
let isListening = false;

/** Ports run in process groups of their own, which a Ctrl-C at the terminal does not reach. */
function listen(): void {
  isListening = true;
  // Last in, first out: a process is stopped before its folder goes.
  process.on("exit", () => {
    for (const action of [...pending].reverse()) action();
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Has `action` run if this process ends early. Calling the result runs it now instead. */
export function onExit(action: () => void): () => void {
  if (!isListening) listen();
  pending.add(action);
  return () => {
    if (pending.delete(action)) action();
  };
}

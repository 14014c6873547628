// Stands in for a parser that misbehaves as the job's target says.
import { parentPort, workerData } from "node:worker_threads";

parentPort?.postMessage({ type: "start", index: 7, input: new Uint8Array() });
if (workerData.target === "spins") for (;;);
if (workerData.target === "throws later") setTimeout(() => JSON.parse("{"), 100);

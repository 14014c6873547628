import process from "node:process";
import type { RuntimeInfo } from "../bindings/typescript/index.ts";

export const RUNTIMES = ["node", "deno", "bun"] as const;
export type Runtime = (typeof RUNTIMES)[number];

export function currentRuntime(): RuntimeInfo {
  // Deno and Bun also give a version of Node, the one that they imitate.
  const name = RUNTIMES.findLast((each) => process.versions[each]) ?? "node";
  return { name, version: process.versions[name] ?? "" };
}

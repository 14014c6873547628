import { readFileSync } from "node:fs";
import { packagePath } from "../package-path.ts";
import type { Rule } from "./rules.ts";

/** The level of each error code in the catalogue. */
export function readErrorLevels(): Map<string, Rule["level"]> {
  const schema = JSON.parse(readFileSync(packagePath("schemas/error.schema.json"), "utf8"));
  const catalogue: Record<string, Pick<Rule, "level">> = schema.definitions.ErrorCode["x-catalogue"];
  return new Map(Object.entries(catalogue).map(([code, { level }]) => [code, level]));
}

/** The error codes that a rule names. */
export const codesIn = (rule: Rule): string[] => rule.text.match(/xl3\/[a-z-]+\/[a-z-]+/g) ?? [];

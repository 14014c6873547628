import type { CanonicalForm, FixtureResult, Level, Report, RunMode } from "../bindings/typescript/index.ts";
import { loadCorpus } from "./corpus/load.ts";
import { kitError } from "./errors.ts";
import { markKnownFailures, readKnownFailures } from "./known-failures.ts";
import { type Convert, functionPort } from "./ports/function.ts";
import { functionOrigin } from "./ports/origin.ts";
import { exitCode } from "./report/summary.ts";
import { runCorpus } from "./run.ts";

export type { CellValue, Difference, FixtureResult, Report } from "../bindings/typescript/index.ts";
export { type Comparison, compareWorkbooks, openWorkbook, type Workbook } from "./judge/index.ts";
export type { Convert, ConvertedFile } from "./ports/function.ts";
export { formatReport, type ReportFormat } from "./report/format.ts";

/** Each option means what the flag of `xtl conformance run` with the like name means. */
export interface ConformanceOptions {
  convert: Convert;
  implementation?: string;
  version?: string;
  fixtureDir?: string;
  only?: string | string[];
  rule?: string | string[];
  filter?: string;
  level?: Level;
  specVersion?: string;
  shard?: string;
  comparisonStage?: 1 | 2;
  canonicalForm?: CanonicalForm;
  mode?: RunMode;
  /** It cannot interrupt a `convert` that never yields; an adapter can be stopped at any time. */
  timeoutSeconds?: number;
  timezone?: string;
  knownFailures?: string;
  keep?: string;
  onResult?: (result: FixtureResult, done: number, total: number) => void;
}

/** Runs a corpus, by default the bundled one, against a `convert` function. */
export async function runConformance(options: ConformanceOptions): Promise<Report> {
  checkOptions(options);
  const { convert, implementation, version, only, rule, filter, level, specVersion, shard, knownFailures } = options;
  const corpus = loadCorpus(options.fixtureDir);
  const known = knownFailures ? readKnownFailures(knownFailures, corpus) : new Set<string>();
  const port = functionPort(convert, implementation || "unnamed", version ?? "unknown", await functionOrigin(convert));
  const list = (value?: string | string[]) => (typeof value === "string" ? [value] : value);
  const report = await runCorpus(corpus, port, {
    narrowing: { only: list(only), rule: list(rule), filter, level, spec_version: specVersion, shard },
    stage: options.comparisonStage,
    form: options.canonicalForm,
    mode: options.mode,
    timeoutSeconds: options.timeoutSeconds,
    zone: options.timezone,
    keep: options.keep,
    onResult: options.onResult,
  });
  return markKnownFailures([report], known)[0] ?? report;
}

/** Whether `xtl conformance run` would exit with 0 for this report. */
export const hasPassed = (report: Report): boolean => exitCode([report]) === 0;

function checkOptions(options: ConformanceOptions | undefined): void {
  const {
    convert,
    comparisonStage = 2,
    canonicalForm = "published",
    mode = "strict",
    timeoutSeconds = 1,
  } = options ?? {};
  const problem =
    (typeof convert !== "function" && "convert must be a function: runConformance({ convert })") ||
    (![1, 2].includes(comparisonStage) && "comparisonStage must be 1 or 2") ||
    (!["published", "resolved"].includes(canonicalForm) && 'canonicalForm must be "published" or "resolved"') ||
    (!["strict", "default"].includes(mode) && 'mode must be "strict" or "default"') ||
    (!(timeoutSeconds > 0 && timeoutSeconds < 1e6) && "timeoutSeconds must be above 0 and under a million");
  if (problem) throw kitError("xl3/options/invalid", problem);
}

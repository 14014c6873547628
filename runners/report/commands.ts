// Commands that repeat a run, or a part of it. They work in the folder where the run was made.
import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { shortName } from "../corpus/names.ts";
import { flagsOf } from "../corpus/select.ts";
import { shellWord } from "../shell.ts";
import { currentZone } from "../zone.ts";

const RUNNERS: Record<string, string> = { deno: "deno run -A dist/runners/deno.js", bun: "bun dist/runners/bun.js" };

const flags = (values: Record<string, string | number | false | undefined>): string[] =>
  Object.entries(values).flatMap(([flag, value]) => (value ? [`--${flag}=${shellWord(String(value))}`] : []));

/** Whether the report says enough to start its port again. A function has no command, and version 1 recorded none. */
export const isRepeatable = ({ port }: Report): boolean => port !== undefined && port.kind !== "function";

/** The whole run again. */
export function repeatCommand(report: Report): string {
  const { port, selection, implementation, version, results } = report;
  const labels = port?.kind === "command" ? flags({ implementation, "implementation-version": version }) : [];
  const chosen = selection.failed ? onlyFlags(report, results) : flagsOf(selection);
  return [...runWords(report, "xtl"), ...labels, ...chosen].join(" ");
}

/** Some of its fixtures again. Where the port cannot be named, it lists them, so as never to run another in its place. */
export function rerunCommand(report: Report, results: FixtureResult[], xtl = "xtl"): string {
  const list = [`${xtl} conformance list`, ...flags({ "fixture-dir": report.fixture_dir })];
  return [...(isRepeatable(report) ? runWords(report, xtl, currentZone()) : list), ...onlyFlags(report, results)].join(
    " ",
  );
}

function runWords(report: Report, xtl: string, presentZone?: string): string[] {
  const { port, runtime, timezone, comparison_stage: stage, canonical_form: form } = report;
  const ownRunner = port?.kind === "built-in" && Object.hasOwn(RUNNERS, runtime.name) && RUNNERS[runtime.name];
  return [
    ownRunner || `${xtl} conformance run`,
    ...flags({
      command: port?.kind === "command" && port.command,
      adapter: port?.kind === "adapter" && port.command,
      "fixture-dir": report.fixture_dir,
      "comparison-stage": stage === 1 && stage,
      "canonical-form": form === "resolved" && form,
      // Naming the zone would end the run of an adapter that misreports it.
      timezones: timezone.name !== presentZone && (timezone.proven || !timezone.utc_offsets) && timezone.name,
      mode: report.mode,
      timeout: report.timeout_seconds,
    }),
  ];
}

function onlyFlags(report: Report, results: FixtureResult[]): string[] {
  const all = report.results.map(({ fixture }) => fixture);
  const names = results.map(({ fixture }) => shortName(fixture, all));
  return flagsOf({ only: names.some((name) => name.includes(",")) ? names : [names.join(",")] });
}

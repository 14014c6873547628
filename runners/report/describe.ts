import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { isStale } from "./summary.ts";

export const titleOf = ({ implementation, version, runtime, timezone }: Report): string =>
  `${implementation} ${version} on ${runtime.name}, ${timezone.name}`;

/** What every format records of a run. */
export function factsOf(report: Report): [string, string][] {
  const { implementation, version, corpus, runtime, timezone, selection, results } = report;
  const { left_out, ...narrowing } = selection;
  const flags = Object.entries(narrowing).filter(([, value]) => value !== undefined);
  const reason = flags.map(([flag, value]) => `--${flag.replace("_", "-")}=${value}`).join(" ");
  const isMixed = results.some(({ canonical_form: own }) => own && own !== report.canonical_form);
  const form = `${report.canonical_form} form${isMixed ? " (resolved where a fixture asks for it)" : ""}`;
  return [
    ["implementation", `${implementation} ${version}`],
    ["corpus", `${corpus.name} ${corpus.version}, XTL ${report.spec_version}`],
    ["digest", corpus.digest],
    ["runtime", `${runtime.name} ${runtime.version}`.trim()],
    ["zone", `${timezone.name} (${timezone.proven ? "proven" : "not proven"})`],
    ["comparison", report.comparison_stage === 1 ? "Stage 1" : `Stage 2, ${form}`],
    [
      "fixtures",
      report.complete
        ? `all ${corpus.fixtures}, none left out`
        : `partial run: ${left_out} of ${corpus.fixtures} left out by ${reason}`,
    ],
  ];
}

export function tallyOf({ summary, results }: Report): string {
  const { total, passed, failed, skipped, errors, known_failures } = summary;
  const notes = [known_failures > 0 && `${known_failures} known`, errors > 0 && `${errors} unreadable`].filter(Boolean);
  const stale = results.filter(isStale).length;
  const failures = `${failed} failed${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
  return `${passed}/${total} passed, ${failures}, ${skipped} skipped${stale > 0 ? `; ${stale} known failure(s) now pass` : ""}`;
}

export function reasonOf(result: FixtureResult): string {
  if (isStale(result)) return "it passes, but is listed as a known failure; remove it from the list";
  return result.diff ?? result.error ?? result.skip_reason ?? "";
}

export function labelOf(result: FixtureResult): string {
  if (isStale(result)) return "STALE";
  return result.known_failure && result.status !== "skip" ? "KNOWN" : result.status.toUpperCase();
}

/** The reason, and what the port wrote on standard error. */
export const detailOf = (result: FixtureResult): string =>
  reasonOf(result) + (result.stderr ? `\nstandard error:\n${result.stderr.trimEnd().replace(/^/gm, "  ")}` : "");

import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { detailOf, factsOf, labelOf, reasonOf, tallyOf } from "./describe.ts";
import { indented, oneLine, table } from "./printable.ts";
import { isUnexpected } from "./summary.ts";

export function resultText(result: FixtureResult): string {
  const head = `${labelOf(result).padEnd(5)} ${oneLine(result.fixture)}`;
  if (isUnexpected(result)) return `${head}\n${indented(detailOf(result), "      ")}`;
  return result.status === "skip" ? `${head}: ${oneLine(reasonOf(result))}` : head;
}

/** Passes are only counted, so that what needs attention fits the screen. */
export function text(reports: Report[]): string {
  return reports
    .map((report) => {
      const notable = report.results.filter((result) => result.status !== "pass" || isUnexpected(result));
      const facts = table(factsOf(report).map((fact) => fact.map(oneLine)));
      return [notable.map(resultText).join("\n"), facts, tallyOf(report)].filter(Boolean).join("\n\n");
    })
    .join("\n\n");
}

import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { detailOf, factsOf, reasonOf, tallyOf } from "./describe.ts";
import { oneLine, printable } from "./printable.ts";
import { isUnexpected } from "./summary.ts";

function testPoint(result: FixtureResult, number: number, suffix: string): string {
  const point = `${number} - ${oneLine(result.fixture + suffix).replace(/[\\#]/g, "\\$&")}`;
  if (isUnexpected(result))
    return `not ok ${point}\n  ---\n  message: ${JSON.stringify(printable(detailOf(result)))}\n  ...`;
  if (result.status === "skip") return `ok ${point} # SKIP ${oneLine(reasonOf(result))}`;
  return result.status === "pass" ? `ok ${point}` : `not ok ${point} # TODO known failure`;
}

export function tap(reports: Report[]): string {
  let number = 0;
  const lines = reports.flatMap((report) => [
    ...factsOf(report).map(([name, value]) => `# ${name}: ${oneLine(value)}`),
    ...report.results.map((result) =>
      testPoint(result, ++number, reports.length > 1 ? ` (${report.timezone.name})` : ""),
    ),
    `# ${tallyOf(report)}`,
  ]);
  return ["TAP version 13", `1..${number}`, ...lines].join("\n");
}

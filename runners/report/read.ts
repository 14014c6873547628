import { isDeepStrictEqual } from "node:util";
import type { Report } from "../../bindings/typescript/index.ts";
import { validateReport } from "../../bindings/typescript/validators.js";
import { kitError } from "../errors.ts";
import { readText } from "../files.ts";
import { parseJson } from "../ports/port.ts";
import { firstSchemaError } from "../schema-errors.ts";
import { withResults } from "./summary.ts";

/** Reads files that each hold a JSON report or a list of them. A report whose totals belie its results is refused. */
export function readReports(paths: string[]): Report[] {
  return paths.flatMap((path) => {
    const refuse = (problem: string) =>
      kitError(
        "xl3/corpus/invalid",
        `${path} is not a report: ${problem}; write one with \`xtl conformance run --report=json\``,
      );
    const content = parseJson(readText(path));
    if (content === undefined) throw refuse("it is not JSON, or is cut short");
    const reports: unknown[] = [content].flat();
    if (reports.length === 0) throw refuse("it is an empty list");
    return reports.map((report) => {
      if (!validateReport(report)) throw refuse(firstSchemaError(validateReport));
      const { results } = report;
      if (new Set(results.map(({ fixture }) => fixture)).size < results.length)
        throw refuse("it lists a fixture twice");
      if (!isDeepStrictEqual(withResults(report, results), report)) throw refuse("its totals do not match its results");
      const belied = results.find(({ status, diff, error }) => status === "pass" && (diff ?? error) !== undefined);
      if (belied) throw refuse(`${belied.fixture} is marked as a pass, but has the reasons of a failure`);
      return report;
    });
  });
}

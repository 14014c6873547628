import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { detailOf, factsOf, reasonOf, titleOf } from "./describe.ts";
import { oneLine, printable } from "./printable.ts";
import { isUnexpected } from "./summary.ts";

const escaped = (text: string): string => printable(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(oneLine(String(value)))}"`)
    .join("");

/** JUnit has no expected failure, so a known one is shown as skipped. */
function tagOf(result: FixtureResult): "failure" | "error" | "skipped" | undefined {
  if (isUnexpected(result)) return result.status === "error" ? "error" : "failure";
  return result.status === "pass" ? undefined : "skipped";
}

function counts(results: FixtureResult[]): Record<string, number> {
  const count = (tag: string) => results.filter((result) => tagOf(result) === tag).length;
  const time = results.reduce((sum, { duration_ms }) => sum + duration_ms, 0) / 1000;
  return { tests: results.length, failures: count("failure"), errors: count("error"), skipped: count("skipped"), time };
}

function testCase(result: FixtureResult, classname: string): string {
  const head = `    <testcase${attributes({ name: result.fixture, classname, time: result.duration_ms / 1000 })}`;
  const tag = tagOf(result);
  if (!tag) return `${head}/>`;
  const known = tag === "skipped" && result.status !== "skip" ? "known failure: " : "";
  const message = known + reasonOf(result).split("\n")[0];
  return `${head}>\n      <${tag}${attributes({ message })}>${escaped(detailOf(result))}</${tag}>\n    </testcase>`;
}

export function junit(reports: Report[]): string {
  const suites = reports.flatMap((report) => [
    `  <testsuite${attributes({ name: titleOf(report), timestamp: report.started_at.slice(0, 19), ...counts(report.results) })}>`,
    "    <properties>",
    ...factsOf(report).map(([name, value]) => `      <property${attributes({ name, value })}/>`),
    "    </properties>",
    ...report.results.map((result) => testCase(result, titleOf(report))),
    "  </testsuite>",
  ]);
  // The schemas that CI servers check against allow `skipped` on a suite, but not on the root.
  const { skipped: _, ...all } = counts(reports.flatMap(({ results }) => results));
  const totals = attributes({ name: "XTL conformance", ...all });
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${totals}>`, ...suites, "</testsuites>"].join("\n");
}

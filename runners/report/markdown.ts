import type { Report } from "../../bindings/typescript/index.ts";
import { detailOf, factsOf, labelOf, tallyOf, titleOf } from "./describe.ts";
import { printable } from "./printable.ts";
import { isUnexpected } from "./summary.ts";

const escaped = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]|~$!]/g, "\\$&")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll("\n", "<br>");

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map(escaped).join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

export function markdown(reports: Report[]): string {
  const sections = reports.flatMap((report) => {
    const notable = report.results.filter((result) => result.status !== "pass" || isUnexpected(result));
    const rows = notable.map((result) => [result.fixture, labelOf(result), detailOf(result)]);
    return [
      `## ${escaped(titleOf(report))}`,
      `**${tallyOf(report)}**`,
      table(["Run", ""], factsOf(report)),
      ...(rows.length > 0 ? [table(["Fixture", "Result", "Why"], rows)] : []),
    ];
  });
  return sections.join("\n\n");
}

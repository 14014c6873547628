import type { Report } from "../../bindings/typescript/index.ts";
import { rerunCommand } from "./commands.ts";
import { detailOf, factsOf, labelOf, skipsOf, tallyOf, titleOf } from "./describe.ts";
import { firstReason, groupFailures, headingOf } from "./groups.ts";
import { oneLine, printable } from "./printable.ts";
import { isNotable } from "./summary.ts";

const escaped = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]|~$!]/g, "\\$&")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll("\n", "<br>");

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map(escaped).join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

/** A fence longer than any run of backticks inside it. */
function fenced(command: string): string {
  const fence = "`".repeat(Math.max(2, ...(command.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}sh\n${oneLine(command)}\n${fence}`;
}

function causes(report: Report): string[] {
  const groups = groupFailures(report).flatMap((group, index) => [
    `#### ${index + 1}. ${escaped(headingOf(group))}`,
    escaped(`Simplest: ${group.simplest.fixture}\n${firstReason(group)}`),
    fenced(rerunCommand(report, group.results)),
  ]);
  return groups.length > 0 ? ["### Failures by likely cause", ...groups] : [];
}

export function markdown(reports: Report[]): string {
  const sections = reports.flatMap((report) => {
    const rows = report.results.filter(isNotable).map((result) => [result.fixture, labelOf(result), detailOf(result)]);
    return [
      `## ${escaped(titleOf(report))}`,
      `**${tallyOf(report)}**`,
      ...skipsOf(report).map(escaped),
      table(["Run", ""], factsOf(report)),
      ...causes(report),
      ...(rows.length > 0 ? ["### Every failure", table(["Fixture", "Result", "Why"], rows)] : []),
    ];
  });
  return sections.join("\n\n");
}

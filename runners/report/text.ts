import type { FixtureResult, Report } from "../../bindings/typescript/index.ts";
import { rerunCommand } from "./commands.ts";
import { detailOf, factsOf, labelOf, skipsOf, tallyOf } from "./describe.ts";
import { firstReason, groupFailures, headingOf } from "./groups.ts";
import { counted, indented, oneLine, table } from "./printable.ts";
import { isNotable, isUnexpected } from "./summary.ts";

const MAX_GROUPS = 10;

export function resultText(result: FixtureResult): string {
  const head = `${labelOf(result).padEnd(5)} ${oneLine(result.fixture)}`;
  return isUnexpected(result) ? `${head}\n${indented(detailOf(result), "      ")}` : head;
}

/** What to fix next comes last, where a terminal leaves it in sight. `xtl` is what starts the kit in a command. */
export function text(reports: Report[], xtl = "xtl"): string {
  const lists = reports.map(({ results }) => results.filter(isNotable).map(resultText).join("\n"));
  const sections = reports.flatMap((report, at) => {
    const list = lists[at] ?? "";
    const first = reports[lists.indexOf(list)] ?? report;
    const isRepeat = list !== "" && first !== report;
    return [
      isRepeat ? `The same failures as in ${oneLine(first.timezone.name)}.` : list,
      table(factsOf(report).map((fact) => fact.map(oneLine))),
      ...(isRepeat ? [] : causes(report, xtl)),
      [...skipsOf(report), tallyOf(report)].map(oneLine).join("\n"),
    ];
  });
  return sections.filter(Boolean).join("\n\n");
}

function causes(report: Report, xtl: string): string[] {
  if (report.summary.failed === 0 || report.summary.total === 1) return [];
  const groups = groupFailures(report);
  const shown = groups.slice(0, MAX_GROUPS).map((group, index) => {
    const lines = [
      `simplest: ${group.simplest.fixture}`,
      `  ${firstReason(group)}`,
      rerunCommand(report, group.results, xtl),
    ];
    return [`${String(index + 1).padStart(2)}. ${headingOf(group)}`, ...lines.map((line) => `    ${line}`)]
      .map(oneLine)
      .join("\n");
  });
  const rest = groups.slice(MAX_GROUPS);
  const left = rest.reduce((sum, { results }) => sum + results.length, 0);
  const more = `and ${left} more in ${counted(rest.length, "smaller group")}; --report=markdown has them all`;
  return ["Failures by likely cause, largest first", ...shown, ...(left > 0 ? [more] : [])];
}

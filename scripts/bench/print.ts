import type { Result } from "./race.ts";
import { isMet, medianSeconds, peakMebibytes, type Target } from "./targets.ts";

/** Markdown, padded so that it reads in a terminal too. */
function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, at) => Math.max(title.length, ...rows.map((row) => row[at]?.length ?? 0)));
  const line = (cells: string[]) => `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function figure(value: number, unit = ""): string {
  if (!Number.isFinite(value)) return "";
  return `${value >= 100 ? value.toFixed(0) : value.toPrecision(3)}${unit}`;
}

export function resultsTable(results: Result[]): string {
  const header = ["Workload", "Program", "Median", "Range", "Over xtl-node", "Peak memory", "Output", "Over level 6"];
  const rows = results.map((result) => {
    const { workload, contender, samples, size, fault } = result;
    if (fault) return [workload.name, contender, "failed"];
    const ours = results.find((other) => other.workload === workload && other.contender === "xtl-node");
    const times = samples.map(({ seconds }) => seconds);
    return [
      workload.name,
      contender,
      figure(medianSeconds(result), " s"),
      `${figure(Math.min(...times))}–${figure(Math.max(...times))}`,
      figure(medianSeconds(result) / medianSeconds(ours), "×"),
      figure(peakMebibytes(result), " MiB"),
      ...(size?.bytes ? [figure(size.bytes / 1024, " KiB"), figure(size.bytes / size.atLevel6, "×")] : []),
    ];
  });
  const faults = results.flatMap(({ workload, contender, fault }) =>
    fault ? `\n${contender} failed on ${workload.name}: ${fault}` : [],
  );
  return [table(header, rows), ...faults].join("\n");
}

export function targetsTable(targets: Target[]): string {
  const measured = targets.filter((target) => Number.isFinite(target.measured));
  const rows = measured.map((target) => [
    target.claim,
    `${target.bound} ${figure(target.limit, target.unit)}`,
    figure(target.measured, target.unit),
    isMet(target) ? "met" : "MISSED",
  ]);
  const counts = `${measured.filter(isMet).length} of ${measured.length} targets met; ${targets.length - measured.length} not measured.`;
  return rows.length > 0 ? `${table(["Target", "Limit", "Measured", "Verdict"], rows)}\n\n${counts}` : counts;
}

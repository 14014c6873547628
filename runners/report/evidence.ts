import type { CellValue, Difference, FixtureResult, SheetGrid } from "../../bindings/typescript/index.ts";
import { cellName } from "../judge/address.ts";
import type { OpenedOutput, Verdict } from "../verdict.ts";

const MAX_DIFFERENCES = 50;
const MAX_LINES = 10;
const MAX_SHEETS = 12;
const MAX_CELLS = 400;
const MAX_TEXT = 500;
const MAX_STDERR = 4000;

const cut = (text: string, length = MAX_TEXT): string => (text.length > length ? `${text.slice(0, length)}…` : text);

const cutCell = ({ kind, value, link }: CellValue): CellValue => ({
  kind,
  value: cut(value),
  ...(link !== undefined && { link: cut(link) }),
});

/** What a report keeps of a failure. It is bounded, so that no port can swell the report. */
export function evidence({ differences, outputs }: Verdict, stderr = ""): Partial<FixtureResult> {
  const kept = differences.slice(0, MAX_DIFFERENCES).map(({ expected, actual, ...rest }) => ({
    ...rest,
    message: cut(rest.message, 4 * MAX_TEXT),
    ...(expected && actual && { expected: cutCell(expected), actual: cutCell(actual) }),
  }));
  const lines = kept.slice(0, MAX_LINES).map(({ message }) => message);
  if (differences.length > MAX_LINES) lines.push(`and ${differences.length - MAX_LINES} more`);
  return {
    diff: lines.join("\n"),
    ...(stderr.trim() && { stderr: stderr.length > MAX_STDERR ? `…${stderr.slice(-MAX_STDERR)}` : stderr }),
    differences: kept,
    ...(outputs.length > 0 && { actual: grids(outputs, kept) }),
  };
}

/** When not all fit, the sheets and cells that differ are the ones that stay. */
function grids(outputs: OpenedOutput[], differences: Difference[]): SheetGrid[] {
  const sheets = outputs.flatMap(({ file, workbook }) =>
    workbook.sheets.map(({ name, cells }) => {
      const own = differences.filter((each) => each.file === file && each.sheet === name);
      return { file, name, cells, failing: new Set(own.map(({ cell }) => cell)) };
    }),
  );
  const shown = sheets.toSorted((a, b) => b.failing.size - a.failing.size).slice(0, MAX_SHEETS);
  return sheets
    .filter((sheet) => shown.includes(sheet))
    .map(({ file, name, cells, failing }) => {
      const kept = cells.filter(({ row, column }, index) => index < MAX_CELLS || failing.has(cellName(row, column)));
      const bounded = kept.map((cell) => ({ ...cell, content: cutCell(cell.content) }));
      return { file, sheet: cut(name), cells: bounded, truncated: kept.length < cells.length };
    });
}

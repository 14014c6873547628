import type { FixtureResult, GridCell } from "../../../bindings/typescript/index.ts";
import { type Content, type Html, html } from "../html.ts";
import type { Book } from "../workbooks.ts";
import { grid } from "./grid.ts";

interface Pair {
  file: string | undefined;
  sheet: string;
  expected?: GridCell[];
  actual?: GridCell[];
  truncated?: boolean;
}

/** What went wrong in words, then each sheet as expected and as written, with the cells that differ marked. */
export function failure(result: FixtureResult, expected: Book[]): Html {
  const { differences = [], diff, error, stderr } = result;
  const reasons =
    differences.length > 0 ? differences.map(({ message }) => message) : [diff ?? error ?? "No reason was recorded."];
  return html`<ul class="reasons">${reasons.map((reason) => html`<li>${reason}`)}</ul>
    ${result.actual && pairsOf(result, expected).map((pair) => sideBySide(pair, result, expected.length > 0))}
    ${stderr && html`<details${!result.actual?.length && html` open`}><summary>Standard error</summary><pre>${stderr}</pre></details>`}`;
}

function pairsOf({ actual = [], differences = [] }: FixtureResult, expected: Book[]): Pair[] {
  const pairs: Pair[] = expected.flatMap(({ name = actual[0]?.file, sheets }) =>
    sheets.map((sheet) => ({ file: name, sheet: sheet.name, expected: sheet.cells })),
  );
  for (const { file, sheet, cells, truncated } of actual) {
    const pair = pairs.find((each) => each.file === file && each.sheet === sheet && !each.actual);
    if (pair) Object.assign(pair, { actual: cells, truncated });
    else pairs.push({ file, sheet, actual: cells, truncated });
  }
  // A report keeps only so many sheets, so one that it lacks is not missing unless a difference says so.
  const isMissing = ({ file, sheet }: Pair) =>
    differences.some((each) => each.kind === "files" || (each.file === file && each.sheet === sheet && !each.cell));
  return pairs.filter((pair) => pair.actual || isMissing(pair));
}

function sideBySide(pair: Pair, { differences = [] }: FixtureResult, hasExpected: boolean): Content {
  const { file, sheet, expected, actual, truncated } = pair;
  const own = differences.filter((each) => each.sheet === sheet && (each.file ?? file) === file);
  const marked = new Set(own.flatMap(({ cell }) => cell ?? []));
  const side = (title: string, cells: GridCell[] | undefined, beside: GridCell[] | undefined, cut = false) =>
    html`<figure><figcaption>${title}</figcaption>
      ${cells ? grid(cells, { marked, beside }) : html`<p class="note">No such sheet.</p>`}
      ${cut && html`<p class="note">The report holds only the first of this sheet's cells.</p>`}</figure>`;
  const differs = own.length > 0 || !expected || !actual;
  return html`<details class="sheet"${differs && html` open`}><summary>${file && `${file} › `}${sheet}</summary>
    <div class="pair">${hasExpected && side("Expected", expected, actual)}${side("Actual", actual, expected, truncated)}</div></details>`;
}

import type { CellInfo } from "../read/cells.ts";
import type { Source } from "../read/source.ts";
import { surveySheet } from "../read/survey.ts";
import { acrossArea, type ExportOptions, exportedArea, exportedText, tableRows } from "./table.ts";

/** How a formula starts. Spreadsheets skip white space first, and some accept the full-width signs. */
const FORMULA_START = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;
/** A number's format can show any text, so what it shows is trusted only while it calls nothing. */
const HARMLESS_NUMBER = /^\s*[+-](?!.*(?:[a-z\d]\s*\(|[|!=@]))/is;

/** CSV as RFC 4180 has it, but with LF line ends; or the same with tabs. */
export async function* delimited(
  source: Source,
  options: ExportOptions,
  delimiter: "," | "\t",
): AsyncGenerator<string> {
  const area = exportedArea(source, options, (await surveySheet(source.reader.book.pkg, source.part)).used);
  if (!area) return;
  // A reader may split on semicolons instead, and must not find a formula in what it takes for the next field.
  const needsQuotes = new RegExp(`["\\r\\n${delimiter}]|[,;\\t]\\s*[=+\\-@]`);
  const field = (cell: CellInfo | null | undefined): string => {
    const shown = exportedText(cell, options);
    const isRisky = FORMULA_START.test(shown) && (cell?.type === "text" || !HARMLESS_NUMBER.test(shown));
    const text = isRisky && options.guard !== false ? `'${shown}` : shown;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  for await (const rows of tableRows(source, area)) {
    yield rows.map(({ cells }) => `${acrossArea(area, (i) => field(cells[i])).join(delimiter)}\n`).join("");
  }
}

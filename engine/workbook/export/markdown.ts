import { type Source, selectedArea } from "../read/source.ts";
import { surveySheet } from "../read/survey.ts";
import { acrossArea, type ExportOptions, exportedArea, exportedText, tableRows } from "./table.ts";

export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~]/g, "\\$&").replace(/\r\n?|\n/g, "<br>");

const line = (fields: string[]): string => `| ${fields.join(" | ")} |\n`;

/** A GitHub table. Its first row is its header, so without a range it starts where the values do. */
export async function* markdown(source: Source, options: ExportOptions): AsyncGenerator<string> {
  const { used } = await surveySheet(source.reader.book.pkg, source.part);
  const range = options.range === undefined ? used : selectedArea(source, { range: options.range });
  const area = exportedArea(source, { range, limit: options.limit }, used);
  if (!area) return;
  for await (const rows of tableRows(source, area)) {
    const lines = rows.map(({ number, cells }) => {
      const rule = number === area.top ? line(acrossArea(area, () => "---")) : "";
      return line(acrossArea(area, (i) => escapeMarkdown(exportedText(cells[i], options)))) + rule;
    });
    yield lines.join("");
  }
}

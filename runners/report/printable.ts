/** Spells out control characters, so that text from a port or a cell cannot steer a terminal or break a report. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`);

export const oneLine = (text: string): string => printable(text).replace(/[\n\t]+/g, " ");

export const indented = (text: string, indent: string): string => printable(text).trimEnd().replace(/^/gm, indent);

/** Lays rows out in columns. */
export function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

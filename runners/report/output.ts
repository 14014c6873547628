import process from "node:process";
import type { Report } from "../../bindings/typescript/index.ts";
import { writeWhole } from "../files.ts";
import { oneOf } from "../flags.ts";
import { launcher } from "../shell.ts";
import { formatReport, REPORT_FORMATS } from "./format.ts";
import { text } from "./text.ts";

export const OUTPUT_FLAGS = { report: { type: "string" }, out: { type: "string" } } as const;

export const OUTPUT_HELP = `  --report=FORMAT          text (the default), json, junit, tap or markdown
  --out=FILE               write the report there, and print the text one`;

/** Resolves once the text has left, since a pipe may take a long report in several pieces. */
export const print = (text: string): Promise<unknown> => new Promise((resolve) => process.stdout.write(text, resolve));

/** Checks the flags now, so that a slip in them does not cost a whole run. */
export function reportWriter({
  report,
  out,
}: {
  report?: string;
  out?: string;
}): (reports: Report[]) => Promise<unknown> {
  const format = oneOf("report", report, REPORT_FORMATS) ?? (out?.endsWith(".json") ? "json" : "text");
  return async (reports) => {
    try {
      if (out) writeWhole(out, formatReport(reports, format));
    } finally {
      // The verdict is told even if the file cannot be written.
      await print(out || format === "text" ? `${text(reports, launcher())}\n` : formatReport(reports, format));
    }
  };
}

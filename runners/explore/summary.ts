import { groupBy } from "../group-by.ts";
import { counted, indented, oneLine } from "../report/printable.ts";
import { type Cause, MAX_SHRINKS } from "./causes.ts";
import { type Exploration, MAX_FAULTS_IN_A_ROW } from "./explore.ts";
import { titleOf } from "./write.ts";

const STDERR_LINES = 3;

export function causeText(cause: Cause, folder: string): string {
  const { difference, stderr = "" } = cause.example;
  const lastWords = stderr.trim().split("\n").slice(-STDERR_LINES).join("\n");
  const hasFailed = difference.kind === "port" || difference.kind === "error";
  const details = [oneLine(difference.message), ...(hasFailed && lastWords ? [lastWords] : []), folder];
  return `${oneLine(titleOf(cause))} (${counted(cause.cases.length, "case")})\n${indented(details.join("\n"), "  ")}\n`;
}

export function tallyLines({ compared, disagreeing, dropped, causes, unsorted }: Exploration, count: number): string[] {
  const reasons = [...groupBy(dropped, String)].map(([reason, { length }]) => `${reason} ${length}`);
  const found = `${disagreeing} in disagreement, from ${counted(causes.length, "likely cause")}`;
  return [
    `${counted(compared, "case")} compared, ${disagreeing > 0 ? found : "no disagreement"}`,
    dropped.length > 0 && `${dropped.length} dropped, since core alone does not decide them (${reasons.join(", ")})`,
    unsorted > 0 && `${unsorted} not sorted by cause, since a run shrinks at most ${MAX_SHRINKS}`,
    compared + dropped.length < count && `stopped early: the port failed on ${MAX_FAULTS_IN_A_ROW} cases in a row`,
  ].filter((line) => line !== false);
}

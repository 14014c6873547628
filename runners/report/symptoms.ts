// Puts a failure into words that leave out its particulars, so that failures of one cause come out alike.
import type { CellValue, Difference, FixtureResult } from "../../bindings/typescript/index.ts";

export interface Symptom {
  text: string;
  /** From 0 to 1: how surely two failures that show it have one cause. */
  weight: number;
}

const telling = (text: string): Symptom => ({ text, weight: 1 });
const common = (text: string): Symptom => ({ text, weight: 0.5 });
/** It serves only for fixtures that name no rule. */
const vague = (text: string): Symptom => ({ text, weight: 0 });

/** A failure goes by its first difference, since the rest often follow from it. */
export function symptomOf({ status, differences: [first] = [], stderr = "" }: FixtureResult): Symptom {
  if (status === "error") return telling("the fixture cannot be read");
  if (!first) return vague("the output differs");
  const { kind, message, expected, actual } = first;
  if (kind === "error") return errorSymptom(message);
  if (kind === "port") return portSymptom(first, stderr);
  if (kind === "part") return partSymptom(message);
  if (kind === "cell" && expected && actual) return cellSymptom(expected, actual);
  if (kind === "warnings") {
    if (message.startsWith("expected no warning")) return telling("a warning is not expected");
    return common(message.endsWith("got no warning") ? "a warning is missing" : "the warnings differ");
  }
  if (kind === "files") {
    return message.includes("in the order") ? telling("the files are out of order") : common("the files differ");
  }
  if (message.includes("the reserved sheet")) return telling("a reserved sheet is left in the output");
  if (message.includes("in the order")) return telling("the sheets are out of order");
  return common(message.endsWith("is missing") ? "a sheet is missing" : "a sheet is not expected");
}

const PARTICULARS = /"(?:\\.|[^"\\])*"|`[^`]*`|(?<!\w)'[^']*'|\w*\[[^\]]*\]|@\w+|(?<![\w/])[A-Z]*\d[\d.]*/g;

/** The start of a message, without its names, values and places. */
function gist(message: string, length = 10): string {
  const [line = ""] = message.trim().split("\n");
  const words = line
    .replace(/^[^:]*![A-Z]+\d+: /, "")
    .replace(PARTICULARS, "_")
    .split(/\s+/);
  return words.length > length
    ? words
        .slice(0, length)
        .join(" ")
        .replace(/\P{L}*$/u, " …")
    : words.join(" ");
}

function errorSymptom(message: string): Symptom {
  const wanted = /^expected the error (\S+?),? /.exec(message)?.[1];
  const [, code, said = ""] = /, got (an error without a code|\S+): (.*)/s.exec(message) ?? [];
  if (!code) return common(`${wanted ?? "an error"} is not raised`);
  if (code === wanted) return telling("the error has the right code, but its message lacks the expected words");
  if (code.includes(" ")) return telling(`it raises an error without a code: ${gist(said)}`);
  if (wanted) return { text: `it raises ${code} in place of ${wanted}`, weight: 0.8 };
  if (message.startsWith("expected an error")) return common("the error's message lacks the expected words");
  return telling(`it raises ${code}: ${gist(said, 4)}`);
}

function portSymptom({ message, file }: Difference, stderr: string): Symptom {
  const problem = message.slice(file ? file.length + 2 : 0).replace("the port failed: ", "");
  if (!problem.startsWith("it crashed")) return telling(gist(problem));
  const lines = stderr.trim().split("\n");
  const cause = lines.findLast((line) => /^\S*(Error|Exception)\b|^panic|panicked at/.test(line)) ?? lines.at(-1);
  return telling(`${problem.split(",")[0]}${cause ? `: ${gist(cause)}` : ""}`);
}

function partSymptom(message: string): Symptom {
  const element = /: in (?:\S*\/)?([\w:]+)(?:\[[^\]]*\])?, /.exec(message)?.[1];
  if (!element) return common(`a part is ${message.endsWith("is missing") ? "missing" : "not expected"}`);
  const [, wanted, found] = /, expected (<.*), got (<.*)/s.exec(message) ?? [];
  if (!wanted || !found)
    return common(`<${element}> is ${message.endsWith("is missing") ? "missing" : "not expected"}`);
  const [left, right] = [attributesOf(wanted), attributesOf(found)];
  const changed = [...left, ...right].find((pair) => !left.includes(pair) || !right.includes(pair));
  return telling(`<${element}> differs in ${changed?.split("=")[0] ?? "its text"}`);
}

const attributesOf = (tag: string): string[] => tag.match(/[\w:]+="[^"]*"/g) ?? [];

const KINDS: Record<CellValue["kind"], string> = {
  blank: "a blank",
  text: "text",
  number: "a number",
  boolean: "a boolean",
  date: "a date",
  error: "an error value",
  formula: "a formula",
};

function cellSymptom(expected: CellValue, actual: CellValue): Symptom {
  const [wanted, found] = [expected.value, actual.value];
  const swap = `${KINDS[actual.kind]} in place of ${KINDS[expected.kind]}`;
  if (found.includes("{{") && !wanted.includes("{{")) {
    const directive = /\{\{\s*(@\w+)/.exec(found)?.[1];
    return telling(`${directive?.toLowerCase() ?? "a marker"} is left in the output`);
  }
  if (expected.kind !== actual.kind) {
    if (wanted === "" && found === "") return telling('empty text ("") and a blank cell are confused');
    if (wanted === found) return telling(`a value is right, but is ${swap}`);
    return [expected.kind, actual.kind].includes("blank")
      ? vague(`a cell holds ${swap}`)
      : common(`a cell holds ${swap}`);
  }
  if (wanted === found) return telling("a link differs");
  if (expected.kind === "number" && Math.abs(Number(found) / Number(wanted) - 1) < 1e-13) {
    return telling("a number differs in its last digits");
  }
  if (expected.kind === "date" && Math.abs(Date.parse(found) - Date.parse(wanted)) <= 86_400_000) {
    return telling("a date is off by a day or less, as with a time zone");
  }
  if (wanted.replace(/\s/g, "") === found.replace(/\s/g, "")) return telling("text differs in its white space");
  return vague(`${KINDS[expected.kind]} differs`);
}

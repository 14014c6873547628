import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Contender } from "./contenders.ts";

const SHEET = "xl/worksheets/sheet1.xml";
const STRINGS = "xl/sharedStrings.xml";
const STYLES = "xl/styles.xml";
const FORMS = { cells: [], published: ["--canonical-form=published"], resolved: ["--canonical-form=resolved"] };
type Form = keyof typeof FORMS;

/** Replaces text in a part, and gives the number of replacements. */
type Edit = (part: string, pattern: RegExp, change: (found: string) => string) => number;

interface Copy {
  /** Cells that differ end a comparison at Stage 1, so such a copy is compared only there. */
  forms: Form[];
  /** Changes the workbook, and gives the least number of differences in each form that has any. */
  make(edit: Edit): Partial<Record<Form, number>>;
}

/** The copies that the rendered workbook is compared with. Each is also compressed anew. */
const COPIES: Record<string, Copy> = {
  rezipped: { forms: ["cells", "published", "resolved"], make: () => ({}) },
  reordered: {
    forms: ["cells", "published", "resolved"],
    make(edit) {
      let count = 0;
      edit(STRINGS, /<si>.*<\/si>/gs, (list) => {
        const strings = list.split(/(?<=<\/si>)/);
        count = strings.length;
        return [...strings.slice(1), strings[0]].join("");
      });
      return { published: edit(SHEET, /(?<=t="s"><v>)\d+/g, (index) => String((Number(index) + count - 1) % count)) };
    },
  },
  restyled: {
    forms: ["resolved"],
    make(edit) {
      edit(STYLES, /(?<=<sz val=")\d+/g, (size) => String(Number(size) + 1));
      return { resolved: edit(SHEET, /<v>/g, (tag) => tag) };
    },
  },
  "few-changed": {
    forms: ["cells"],
    make: (edit) => ({ cells: edit(SHEET, /(?<=<c r="A(?:2|\d0000)"><v>)\d+/g, (id) => `${id}.5`) }),
  },
  "all-changed": {
    forms: ["cells"],
    make(edit) {
      edit(STRINGS, /<\/t>/g, (tag) => `!${tag}`);
      edit(SHEET, /(?<=t="b"><v>)\d/g, (flag) => String(1 - Number(flag)));
      edit(SHEET, /(?<=<c r="\w+"(?: s="\d+")?><v>)[^<]+/g, (number) => String(Number(number) + 1));
      return { cells: edit(SHEET, /<v>/g, (tag) => tag) };
    },
  },
};

export const DIFFS = Object.entries(COPIES).flatMap(([copy, { forms }]) =>
  forms.map((form) => ({ name: `diff-${copy}-${form}`, copy, form })),
);

/** `xtl diff` on the workload's output and each copy of it. `xtl` is the command that starts the program. */
export function diffContenders([program = "", ...xtl]: string[]): Contender[] {
  const counts = new Map<string, ReturnType<Copy["make"]>>();
  return DIFFS.map(({ name, copy, form }) => ({
    name,
    command: [program, ...xtl, "diff", "rendered/report.xlsx", `${copy}.xlsx`, ...FORMS[form]],
    statuses: [0, 1],
    prepare(folder) {
      const original = join(folder, "rendered/report.xlsx");
      const render = [...xtl, "render", "template.xlsx", "--data=data.xlsx", "--out=rendered", "--quiet"];
      if (!existsSync(original)) execFileSync(program, render, { cwd: folder });
      if (!counts.has(copy)) counts.set(copy, writeCopy(original, join(folder, `${copy}.xlsx`), COPIES[copy]));
    },
    check: ({ stdout }) => checkVerdict(stdout, counts.get(copy)?.[form] ?? 0, form === "cells"),
  }));
}

function writeCopy(from: string, to: string, copy: Copy | undefined): ReturnType<Copy["make"]> {
  const parts = unzipSync(readFileSync(from));
  const counts = copy?.make((part, pattern, change) => {
    let count = 0;
    const text = strFromU8(parts[part] ?? new Uint8Array()).replace(pattern, (found) => {
      count++;
      return change(found);
    });
    if (count === 0) throw new Error(`${part} has nothing like ${pattern} to change`);
    parts[part] = strToU8(text);
    return count;
  });
  writeFileSync(to, zipSync(parts, { level: 1 }));
  return counts ?? {};
}

/** At Stage 2 the other parts add to the differences of the cells, so the count is only a floor. */
export function checkVerdict(stdout: string, wanted: number, isExact: boolean): void {
  const verdict = stdout.trimEnd().split("\n").at(-1) ?? "";
  const found = verdict.startsWith("Equal") ? 0 : Number(/^(\d+) difference/.exec(verdict)?.[1]);
  const isRight = isExact || wanted === 0 ? found === wanted : found >= wanted;
  if (!isRight) throw new Error(`the verdict is "${verdict}", for a copy with ${wanted} difference(s)`);
}

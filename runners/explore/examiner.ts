// Puts questions to a port, and has the judge compare its answers with our engine's.
import { join } from "node:path";
import type { Difference } from "../../bindings/typescript/index.ts";
import { writeWhole } from "../files.ts";
import type { Outcome, Port } from "../ports/port.ts";
import { inWorkspace } from "../ports/workspace.ts";
import { symptomOf } from "../report/symptoms.ts";
import { judgeOutcome, portFailure } from "../verdict.ts";
import { metaOf, type Question } from "./reference.ts";

/** One misplaced row makes cells differ in every way, and which way changes as the case shrinks. So they are one kind. */
export const WRONG_CELL = "a cell differs";

export interface Disagreement {
  question: Question;
  /** In words that leave out the particulars. Shrinking keeps it. */
  kind: string;
  /** Whether all disagreements of this kind are likely to have one cause, as with a library's habit. */
  hasOneCause: boolean;
  difference: Difference;
  stderr?: string;
  /** The port said in which order its files came. */
  isOrdered: boolean;
}

export interface Answer {
  /** One of each kind. */
  disagreements: Disagreement[];
  /** The port crashed, hung or broke the protocol. */
  fault?: string;
}

export class Examiner {
  /** Crashes that came after the port had answered. */
  readonly late: { disagreement: Disagreement; caseNumber: number }[] = [];
  /** The generated case that the present questions come from. */
  caseNumber = 0;
  readonly #port: Port;
  readonly #stage: 1 | 2;

  constructor(port: Port, stage: 1 | 2) {
    this.#port = port;
    this.#stage = stage;
  }

  async ask(question: Question): Promise<Answer> {
    const { caseNumber } = this;
    const outcome = await this.#port.render(question.job, ({ fault, stderr }) => {
      const disagreement = { question, ...classify(portFailure(fault), stderr), isOrdered: true };
      this.late.push({ disagreement, caseNumber });
    });
    const isOrdered = !("unordered" in outcome && outcome.unordered);
    const byKind = new Map<string, Disagreement>();
    for (const difference of await this.#judge(question, outcome, isOrdered)) {
      const found = { question, ...classify(difference, outcome.stderr), isOrdered };
      if (!byKind.has(found.kind)) byKind.set(found.kind, found);
    }
    return { disagreements: [...byKind.values()], ...("fault" in outcome && { fault: outcome.fault }) };
  }

  /** The question is made a fixture for a moment, so that the verdict is the one that `run` would give. */
  #judge(question: Question, outcome: Outcome, isOrdered: boolean): Promise<Difference[]> {
    return inWorkspace(question.job, async ({ out: dir }) => {
      const expected = question.files.map(({ filename, data }, index) => {
        const path = join(dir, `${index}.xlsx`);
        writeWhole(path, data);
        return { name: filename, path };
      });
      const fixture = { name: "explored", dir, meta: metaOf(question, this.#stage, isOrdered), expected };
      return (await judgeOutcome(fixture, outcome, { now: new Date() })).differences;
    });
  }
}

function classify(difference: Difference, stderr?: string) {
  const result = { fixture: "", duration_ms: 0, level: "core", comparison_stage: 1 } as const;
  const { text, weight } = symptomOf({ ...result, rules: [], status: "fail", differences: [difference], stderr });
  const hasOneCause = weight === 1;
  const kind = difference.kind === "cell" && !hasOneCause ? WRONG_CELL : text;
  return { kind, hasOneCause, difference, stderr };
}

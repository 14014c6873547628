import type { OpenPort } from "../ports/port.ts";
import { currentZone } from "../zone.ts";
import { type Cause, Causes } from "./causes.ts";
import { Examiner } from "./examiner.ts";
import { generateCase } from "./generate/index.ts";
import { pose } from "./reference.ts";

/** A port that crashes or hangs on every case has no more to tell, and each hang takes the whole timeout. */
export const MAX_FAULTS_IN_A_ROW = 10;

export interface ExploreSettings {
  seed: number;
  count: number;
  stage: 1 | 2;
  timeoutSeconds: number;
  /** Hears of each new cause as soon as its example is shrunk. */
  onCause?: (cause: Cause) => Promise<void>;
  onCase?: (done: number) => void;
}

export interface Exploration {
  /** Cases that the port was given. With those dropped they are fewer than `count` only if it kept failing. */
  compared: number;
  disagreeing: number;
  /** For each case that did not stand on core alone, the extension's rule or the error's code. */
  dropped: string[];
  /** The most frequent first. */
  causes: Cause[];
  unsorted: number;
}

/** Gives generated cases to a port and to our strict engine, and finds the causes of their disagreements. */
export async function explore(open: OpenPort, settings: ExploreSettings): Promise<Exploration> {
  const { seed, count, stage, timeoutSeconds, onCause = async () => {} } = settings;
  const port = await open({ zone: currentZone(), timeoutSeconds });
  const examiner = new Examiner(port, stage);
  const causes = new Causes(examiner, onCause);
  const dropped: string[] = [];
  const disagreeing = new Set<number>();
  let compared = 0;
  try {
    for (let index = 1, faultsInARow = 0; index <= count && faultsInARow < MAX_FAULTS_IN_A_ROW; index++) {
      examiner.caseNumber = index;
      const question = await pose(generateCase(seed, index, stage));
      if ("dropped" in question) dropped.push(question.dropped);
      else {
        const { disagreements, fault } = await examiner.ask(question);
        compared++;
        faultsInARow = fault ? faultsInARow + 1 : 0;
        if (disagreements.length > 0) disagreeing.add(index);
        for (const each of disagreements) await causes.add(each, index);
      }
      settings.onCase?.(index);
    }
  } finally {
    await port.close();
  }
  // Such a crash shows only after the next question, so it cannot be shrunk.
  for (const { disagreement, caseNumber } of examiner.late) {
    disagreeing.add(caseNumber);
    await causes.addAsItIs(disagreement, caseNumber);
  }
  const byFrequency = causes.found.toSorted((a, b) => b.cases.length - a.cases.length);
  return { compared, disagreeing: disagreeing.size, dropped, causes: byFrequency, unsorted: causes.unsorted };
}

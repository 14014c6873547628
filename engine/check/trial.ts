import type { Cell } from "../ooxml/sheet/worksheet.ts";
import type { BoundTemplate } from "../render/bind/bind.ts";
import { focus, OutputSheet } from "../render/output.ts";
import { planFiles, planSheets } from "../render/plan/plan.ts";
import type { Faults } from "../template/faults.ts";

/** Evaluates every cell for every record, writing nothing, and reports the first value that each cell fails on. */
export function tryValues(bound: BoundTemplate, faults: Faults): void {
  const failed = new Set<Cell>();
  const { limits } = bound.environment.template.book.pkg;
  faults.attempt({ location: {} }, () => {
    for (const file of planFiles(bound)) {
      for (const plan of planSheets(bound, file))
        trySheet(new OutputSheet(plan, undefined, true, limits), failed, faults);
    }
  });
}

function trySheet(sheet: OutputSheet, failed: Set<Cell>, faults: Faults): void {
  for (const [cell, { evaluate, locate, marked }] of sheet.bound.cells) {
    if (failed.has(cell)) continue;
    const [track, frame] = [sheet.layout.track(cell), sheet.frame(cell)];
    faults.attempt(marked, () => {
      try {
        for (let copy = 0; copy < track.count; copy++) evaluate(focus(frame, track, copy));
      } catch (error) {
        failed.add(cell);
        throw locate(error, frame);
      }
    });
  }
}

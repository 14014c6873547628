import type { Position } from "../../ooxml/address.ts";
import type { Session } from "../session.ts";
import type { CellValue } from "../values.ts";
import { richItem } from "./set-styles.ts";

/** A cell's content as `set` takes it. A formula comes without its result, which pending edits may have made stale. */
export function getValue(session: Session, part: string, place: Position): CellValue {
  const draft = session.view(part);
  const cell = draft.cellAt(place);
  const f = cell.formula;
  const formula = draft.formulaOf(cell);
  if (formula !== undefined) return f?.get("t") === "array" ? { formula, array: f.get("ref") } : { formula };
  const item = richItem(session, cell);
  const richText = item && session.reader.styles.runs(item);
  return richText ? { richText } : session.reader.valueOf(cell);
}

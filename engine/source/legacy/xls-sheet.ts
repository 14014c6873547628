import type { Scalar } from "../../language/values.ts";
import type { Limits } from "../../limits.ts";
import type { Position, Range } from "../../ooxml/address.ts";
import { damaged, viewOf } from "../../ooxml/encryption/compound-file.ts";
import type { Pacer } from "../../pacer.ts";
import { Grid } from "../grid.ts";
import type { CodePage } from "../text/code-page.ts";
import { type BiffRecord, END } from "./biff.ts";
import { fromRk, numberOrDate, setCell, sharedString } from "./cells.ts";

export interface Shared {
  readonly version: number;
  readonly codePage?: CodePage;
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  readonly date1904: boolean;
}

const [OLD_FORMULA_TEXT, RK_RUN, MERGES, FORMULA_TEXT] = [0x7, 0xbd, 0xe5, 0x207];
const FORMULA = 0x6;

/** Reads what follows a cell's place and style. Undefined is a formula whose text is in a later record. */
type ReadValue = (record: BiffRecord, shared: Shared) => Scalar | undefined;

const double = (bytes: Uint8Array): number => viewOf(bytes).getFloat64(0, true);
const real: ReadValue = (record) => double(record.bytes(8));
const label: ReadValue = (record, { codePage }) => record.text(2, codePage);

const booleanOrError: ReadValue = (record) => {
  const value = record.uint(1);
  return record.uint(1) === 0 ? value !== 0 : null;
};

/** A result that is no number hides in a NaN, whose first byte says text, boolean, error or empty. */
const formula: ReadValue = (record) => {
  const result = record.bytes(8);
  if (result[6] !== 0xff || result[7] !== 0xff) return double(result);
  return result[0] === 0 ? undefined : result[0] === 1 ? result[2] !== 0 : null;
};

const CELLS = new Map<number, ReadValue>([
  [0x2, (record) => record.uint(2)],
  [0x3, real],
  [0x4, (record, { codePage }) => record.text(1, codePage)],
  [0x5, booleanOrError],
  [FORMULA, formula],
  [0xd6, label],
  [0xfd, (record, { strings }) => sharedString(strings, record.uint(4))],
  [0x203, real],
  [0x204, label],
  [0x205, booleanOrError],
  [0x206, formula],
  [0x27e, (record) => fromRk(record.uint(4))],
  [0x406, formula],
]);

export async function readSheet(
  name: string,
  records: Iterable<BiffRecord>,
  shared: Shared,
  limits: Limits,
  pacer: Pacer,
): Promise<Grid> {
  const grid = new Grid(name, limits);
  const merges: Range[] = [];
  const set = ({ row, col }: Position, style: number, value: Scalar): void => {
    const isDate = shared.dateStyles[style] ?? false;
    setCell(grid, row, col, typeof value === "number" ? numberOrDate(value, isDate, shared.date1904) : value, limits);
  };
  let [lastFormula, count]: [Position | undefined, number] = [undefined, 0];

  for (const record of records) {
    if (++count % 8192 === 0) await pacer.breathe();
    if (record.depth > 1) continue;
    const { type } = record;
    const index = (): number => record.uint(2) + 1;
    const readValue = CELLS.get(type);
    if (readValue) {
      const place = { row: index(), col: index() };
      const isOld = type < FORMULA || (type === FORMULA && shared.version === 2);
      const style = isOld ? (record.uint(3) >> 8) & 0x3f : record.uint(2);
      const value = readValue(record, shared);
      if (value === undefined) lastFormula = place;
      else set(place, style, value);
    } else if (type === RK_RUN) {
      for (let [row, col] = [index(), index()]; record.left >= 6; col++)
        set({ row, col }, record.uint(2), fromRk(record.uint(4)));
    } else if ((type === FORMULA_TEXT || type === OLD_FORMULA_TEXT) && lastFormula) {
      set(lastFormula, 0, record.text(type === FORMULA_TEXT ? 2 : 1, shared.codePage));
    } else if (type === MERGES) {
      for (let left = record.uint(2); left > 0; left--)
        merges.push({ top: index(), bottom: index(), left: index(), right: index() });
    } else if (type === END) return Object.assign(grid, { merges });
  }
  throw damaged(`its sheet "${name}" is missing`);
}

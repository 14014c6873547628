import type { Book } from "../../ooxml/book.ts";
import type { Cursor } from "../../ooxml/sheet/cursor.ts";
import type { Cell } from "../../ooxml/sheet/worksheet.ts";
import { itemText } from "../../ooxml/strings/rich-text.ts";
import type { SharedStrings } from "../../ooxml/strings/shared-strings.ts";
import type { NumberFormats } from "../../ooxml/styles.ts";
import { parseIsoCell, serialToTime } from "../../serials.ts";
import { StyleReader } from "../style/style-reader.ts";
import { isInCalendar } from "../units.ts";
import type { Value } from "../values.ts";

/** A cell as a scanner's cursor shows it. */
type Stored = Pick<Cursor, "type" | "style" | "hasValue" | "number" | "text">;

/** `[h]:mm` and its like count elapsed time, which is no date. */
const isElapsed = (format: string): boolean => /\[(h+|m+|s+)\]/i.test(format.replace(/"[^"]*"/g, ""));

/** Turns stored cells into values, by the book's strings and styles as they are now. */
export class ValueReader {
  readonly book: Book;
  readonly strings: SharedStrings;
  readonly formats: NumberFormats;
  readonly date1904: boolean;
  readonly #texts: (string | undefined)[];
  readonly #isDate = new Map<number, boolean>();
  #styles: StyleReader | undefined;

  constructor(book: Book, strings: SharedStrings) {
    this.book = book;
    this.strings = strings;
    this.formats = book.readFormats();
    this.date1904 = book.date1904;
    this.#texts = new Array(strings.count);
  }

  get styles(): StyleReader {
    this.#styles ??= new StyleReader(this.book, this.formats);
    return this.#styles;
  }

  /** Hot path: called for every cell that is read. */
  value(cell: Stored): Value {
    if (!cell.hasValue) return null;
    const { type, style } = cell;
    const number = type === "n" || type === "s" || type === "b" ? cell.number() : Number.NaN;
    if (!Number.isFinite(number)) return otherValue(cell);
    if (type === "b") return number !== 0;
    if (type === "s") {
      this.#texts[this.strings.check(number)] ??= this.strings.text(number);
      return this.#texts[number] as string;
    }
    const isDate = this.formats.kind(style) === "date" && this.#showsDate(style) && isInCalendar(number);
    return isDate ? new Date(serialToTime(number, this.date1904)) : number;
  }

  valueOf({ type, style, value, inline }: Cell): Value {
    const text = inline ? itemText(inline) : value;
    const number = (): number => (text?.trim() ? Number(text) : Number.NaN);
    return this.value({ type, style, hasValue: text !== undefined, number, text: () => text ?? "" });
  }

  #showsDate(style: number): boolean {
    let isDate = this.#isDate.get(style);
    if (isDate === undefined) {
      isDate = !isElapsed(this.formats.code(style));
      this.#isDate.set(style, isDate);
    }
    return isDate;
  }
}

function otherValue(cell: Stored): Value {
  const [type, text] = [cell.type, cell.text()];
  if (type === "str" || type === "inlineStr") return text;
  if (text === "") return null;
  if (type === "b") return /1|true/i.test(text);
  if (type === "e") return { error: text };
  return type === "d" && !Number.isNaN(parseIsoCell(text)) ? new Date(parseIsoCell(text)) : text;
}

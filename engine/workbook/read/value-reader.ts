import { ErrorValue } from "../../language/values.ts";
import type { Book } from "../../ooxml/book.ts";
import type { Cell } from "../../ooxml/sheet/worksheet.ts";
import type { SharedStrings } from "../../ooxml/strings/shared-strings.ts";
import type { NumberFormats } from "../../ooxml/styles.ts";
import { CellDecoder, type StoredCell, storedCell } from "../../source/decoder.ts";
import { StyleReader } from "../style/style-reader.ts";
import type { Value } from "../values.ts";

/** Gives the values and styles of cells, by the book's strings and styles as they are now. */
export class ValueReader {
  readonly book: Book;
  readonly strings: SharedStrings;
  readonly formats: NumberFormats;
  readonly date1904: boolean;
  readonly #decoder: CellDecoder;
  #styles: StyleReader | undefined;

  constructor(book: Book, strings: SharedStrings) {
    this.book = book;
    this.strings = strings;
    this.formats = book.readFormats();
    this.date1904 = book.date1904;
    this.#decoder = new CellDecoder(strings, this.formats, this.date1904);
  }

  get styles(): StyleReader {
    this.#styles ??= new StyleReader(this.book, this.formats);
    return this.#styles;
  }

  /** Hot path: called for every cell that is read. */
  value(cell: StoredCell): Value {
    const value = this.#decoder.value(cell);
    return value instanceof ErrorValue ? { error: value.text } : value;
  }

  valueOf(cell: Cell): Value {
    return this.value(storedCell(cell));
  }
}

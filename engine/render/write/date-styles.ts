import type { Book } from "../../ooxml/book.ts";
import { addStyleWithFormat } from "../../ooxml/styles.ts";

/** A date in a General cell would show as a serial, so it gets a copy of its style with a date format. */
export class DateStyles {
  readonly #book: Book;
  readonly #added = new Map<number, number>();

  constructor(book: Book) {
    this.#book = book;
  }

  of(style: number, hasTime: boolean): number {
    const key = style * 2 + Number(hasTime);
    const added =
      this.#added.get(key) ??
      addStyleWithFormat(this.#book.editStyles(), style, hasTime ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd");
    this.#added.set(key, added);
    return added;
  }
}

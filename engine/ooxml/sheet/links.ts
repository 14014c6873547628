import type { Book } from "../book.ts";
import { relationshipAdder } from "../relationships.ts";
import { quoteSheetName } from "../sheet-list.ts";
import type { XmlElement } from "../xml/element.ts";
import { encodeXstring } from "../xml/escape.ts";
import { WORKSHEET_ORDER } from "./worksheet.ts";

/** Past these, Excel offers to repair the file. */
export const MOST_LINKS = 65_530;
export const LONGEST_URL = 2_079;

/** A url with what a URI cannot hold percent-encoded. Other scripts stay readable. */
export const encodeUrl = (url: string): string =>
  url.replace(/[\p{Cc}\p{Cs}\ufffe\uffff "<>\\^`{|}]|%(?![\da-f]{2})/giu, (character) =>
    /\p{Cs}/u.test(character) ? "%EF%BF%BD" : encodeURIComponent(character),
  );

/** A link's place in its own workbook, as a formula. Excel follows one whose sheet lacks the quotes that a formula needs. */
export const linkFormula = (location: string): string =>
  location.replace(/^#/, "").replace(/^[^'!][^!]*(?=!)/, quoteSheetName);

/** Links cells, by address, to urls or to `#Sheet!A1`. A link that one of them had is replaced. */
export function addLinks(book: Book, sheet: string, shell: XmlElement, links: ReadonlyMap<string, string>): void {
  if (links.size === 0) return;
  const list = shell.ensure("hyperlinks", WORKSHEET_ORDER);
  if (shell.get("xmlns:r") !== book.relationshipNamespace) list.set("xmlns:r", book.relationshipNamespace);
  list.remove((link) => links.has(link.get("ref") ?? ""));
  let add: ReturnType<typeof relationshipAdder> | undefined;
  for (const [ref, url] of links) {
    if (url.startsWith("#")) list.append("hyperlink", { ref, location: encodeXstring(url.slice(1)) });
    else {
      add ??= relationshipAdder(book.pkg, sheet);
      list.append("hyperlink", { ref, "r:id": add(`${book.relationshipNamespace}/hyperlink`, encodeUrl(url), true) });
    }
  }
}

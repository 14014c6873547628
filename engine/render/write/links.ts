import type { Location, Warning } from "../../../bindings/typescript/index.ts";
import { describe } from "../../language/values.ts";
import { encodeUrl, LONGEST_URL, MOST_LINKS } from "../../ooxml/sheet/links.ts";

export const SAFE_SCHEMES = ["http", "https", "mailto", "tel"];

/** The links that HYPERLINK makes on one sheet. Urls come from data, so only known schemes become links. */
export class Links {
  /** By cell. */
  readonly urls = new Map<string, string>();
  readonly #schemes: readonly string[];
  readonly #warnings: Warning[];
  readonly #room: number;

  /** `taken` is how many links the sheet has already. */
  constructor(schemes: readonly string[], warnings: Warning[], taken: number) {
    this.#schemes = schemes;
    this.#warnings = warnings;
    this.#room = MOST_LINKS - taken;
  }

  add(cell: string, url: string, location: Location): void {
    const obstacle = this.#obstacle(url);
    if (obstacle === undefined) this.urls.set(cell, url);
    else if (!this.#warnings.some((warning) => warning.location === location)) {
      const message = `${location.sheet}!${location.cell}: the link ${describe(url)} was written as plain text: ${obstacle}`;
      this.#warnings.push({ code: "xl3w/hyperlink/blocked", message, location });
    }
  }

  #obstacle(url: string): string | undefined {
    const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1]?.toLowerCase();
    if (!url.startsWith("#") && !this.#schemes.includes(scheme ?? ""))
      return `only ${this.#schemes.join(", ")} and #Sheet!A1 are linked`;
    if (scheme?.startsWith("http") && !URL.canParse(url)) return "it is not a valid url";
    if (encodeUrl(url).length > LONGEST_URL) return `Excel takes at most ${LONGEST_URL} characters`;
    return this.urls.size < this.#room ? undefined : `Excel takes at most ${MOST_LINKS} links on a sheet`;
  }
}

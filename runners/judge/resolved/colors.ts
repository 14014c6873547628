import { child, children, type Element, isTrue } from "../xml.ts";
import { words } from "./tables.ts";

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
const PALETTE = words(`${BASIC} ${BASIC}
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`);

/** In the order of a `theme` index, which swaps each dark and light pair of the theme's own list. */
const THEME_SLOTS = words("lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink");
const SLOT_ALIASES: Record<string, string> = { bg1: "lt1", tx1: "dk1", bg2: "lt2", tx2: "dk2" };

export const BLACK = "000000";
export const WHITE = "FFFFFF";

/** Turns each way of naming a colour into `RRGGBB`. */
export class Colors {
  readonly #scheme: Element | undefined;
  readonly #palette: string[];

  constructor(styles: Element | undefined, theme: Element | undefined) {
    this.#scheme = child(child(theme, "a:themeElements"), "a:clrScheme");
    const own = children(child(child(styles, "colors"), "indexedColors"), "rgbColor");
    this.#palette = PALETTE.map((usual, index) => own[index]?.attributes.rgb ?? usual);
  }

  /** Undefined is the automatic colour. */
  rgb(color: Element | undefined): string | undefined {
    const { rgb, indexed, theme, tint, auto } = color?.attributes ?? {};
    if (isTrue(auto)) return undefined;
    const named = theme === undefined ? (rgb ?? this.#palette[Number(indexed)]) : this.slot(THEME_SLOTS[Number(theme)]);
    if (named === undefined) return theme === undefined ? undefined : `theme ${theme} tint ${Number(tint ?? 0)}`;
    const base = named.slice(-6).toUpperCase();
    return Number(tint) ? tinted(base, Number(tint)) : base;
  }

  slot(name = ""): string | undefined {
    const slot = SLOT_ALIASES[name] ?? name;
    const { lastClr, val } = child(this.#scheme, `a:${slot}`)?.children[0]?.attributes ?? {};
    return (lastClr ?? val ?? { lt1: WHITE, dk1: BLACK }[slot])?.toUpperCase();
  }
}

/** A tint moves a colour's lightness toward white or black and keeps its hue and saturation. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = tint < 0 ? before * (1 + tint) : before * (1 - tint) + tint;
  const room = (lightness: number) => 1 - Math.abs(2 * lightness - 1);
  const scale = room(before) === 0 ? 0 : room(after) / room(before);
  const bytes = channels.map((channel) => Math.round((after + (channel - before) * scale) * 255));
  return Buffer.from(bytes).toString("hex").toUpperCase();
}

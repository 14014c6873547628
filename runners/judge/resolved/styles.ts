import { formatCodes, plainFormat } from "../number-format.ts";
import { child, children, type Element, element, serialize, unescapeText } from "../xml.ts";
import { BLACK, type Colors, WHITE } from "./colors.ts";
import { words } from "./tables.ts";
import { sorted, tidy } from "./tidy.ts";

const FONT_SWITCHES = words("b i strike outline shadow condense extend");
const SIDE_NAMES: Record<string, string> = { start: "left", end: "right" };

/** Spells out the styles that a workbook refers to by index. */
export class Styles {
  readonly #root: Element | undefined;
  readonly #colors: Colors;
  readonly #codeOf: (id: string | undefined) => string;
  readonly #cellStyles = new Map<number, Element>();
  readonly #byContent = new Map<string, Element>();

  constructor(root: Element | undefined, colors: Colors) {
    this.#root = root;
    this.#colors = colors;
    this.#codeOf = formatCodes(root);
  }

  /** The style of a cell, a row or a column. Styles that are alike are one object. */
  cell(index: string | number = 0): Element {
    const known = this.#cellStyles.get(Number(index));
    if (known) return known;
    const xf = this.#item("cellXfs", index);
    const { numFmtId, fontId, fillId, borderId, quotePrefix } = xf?.attributes ?? {};
    const style = element(
      "style",
      {
        formatCode: plainFormat(this.#codeOf(numFmtId)),
        quotePrefix: quotePrefix === "1" || quotePrefix === "true" ? "1" : undefined,
      },
      [
        this.#font(this.#item("fonts", fontId)),
        this.#fill(this.#item("fills", fillId)),
        this.#border(this.#item("borders", borderId)),
        tidy(child(xf, "alignment")),
        tidy(child(xf, "protection")),
      ],
    );
    const content = serialize(style);
    const first = this.#byContent.get(content) ?? style;
    this.#byContent.set(content, first);
    this.#cellStyles.set(Number(index), first);
    return first;
  }

  unlessDefault(style: Element | undefined): Element | undefined {
    return style === this.cell() ? undefined : style;
  }

  /** What a conditional format or a table lays over a cell. Here a property that is off differs from one that is absent. */
  overlay(index: string): Element {
    const dxf = this.#item("dxfs", index);
    const [format, font] = [child(dxf, "numFmt")?.attributes, child(dxf, "font")];
    const pattern = child(child(dxf, "fill"), "patternFill");
    const patternType = pattern?.attributes.patternType ?? "solid";
    const [fg, bg] = ["fgColor", "bgColor"].map((name) => this.#colors.rgb(child(pattern, name)));
    return element("style", { formatCode: format && plainFormat(format.formatCode ?? this.#codeOf(format.numFmtId)) }, [
      font && element("font", this.#fontProperties(font)),
      pattern
        ? element("fill", { patternType, fg: patternType === "solid" ? undefined : fg, bg })
        : this.#fill(child(dxf, "fill")),
      this.#border(child(dxf, "border")),
      child(dxf, "alignment"),
      child(dxf, "protection"),
    ]);
  }

  /** A string's runs, neighbours of one font joined. None, if all of it is in the cell's own font. */
  runs(item: Element | undefined, cellFont: Element | undefined): Element[] {
    const own = JSON.stringify(cellFont?.attributes);
    const runs: Element[] = [];
    for (const node of item?.children.filter(({ name }) => name === "r" || name === "t") ?? []) {
      const text = unescapeText((child(node, "t") ?? node).text);
      const properties = child(node, "rPr");
      const font = (properties ? this.#font(properties) : cellFont)?.attributes;
      const last = runs.at(-1);
      if (last && JSON.stringify(last.attributes) === JSON.stringify(font)) last.text += text;
      else if (text) runs.push(element("run", font, [], text));
    }
    return runs.every((run) => JSON.stringify(run.attributes) === own) ? [] : runs;
  }

  #item(list: string, index: string | number = 0): Element | undefined {
    const node = child(this.#root, list)?.children[Number(index)];
    return node?.name === "mc:AlternateContent" ? child(node, "mc:Fallback")?.children[0] : node;
  }

  #font(font: Element | undefined): Element {
    const usual = this.#fontProperties(this.#item("fonts"));
    const { name = usual.name, sz = usual.sz, rgb = BLACK, ...effects } = this.#fontProperties(font);
    const shown = Object.entries(effects).filter(([, value]) => !["0", "none", "baseline"].includes(value ?? "0"));
    return element("font", { name, sz, rgb, ...Object.fromEntries(shown) });
  }

  #fontProperties(font: Element | undefined): Record<string, string | undefined> {
    const value = (name: string, bare?: string) => child(font, name) && (child(font, name)?.attributes.val ?? bare);
    const isOn = (name: string) => value(name, "1")?.replace("true", "1").replace("false", "0");
    return {
      name: value("name") ?? value("rFont"),
      sz: value("sz") && String(Number(value("sz"))),
      rgb: this.#colors.rgb(child(font, "color")),
      u: value("u", "single"),
      vertAlign: value("vertAlign"),
      ...Object.fromEntries(FONT_SWITCHES.map((name) => [name, isOn(name)])),
    };
  }

  #fill(fill: Element | undefined): Element | undefined {
    const gradient = child(fill, "gradientFill");
    if (gradient) {
      const stops = children(gradient, "stop").map((stop) =>
        element("stop", { ...stop.attributes, rgb: this.#colors.rgb(child(stop, "color")) }),
      );
      const given = Object.entries(gradient.attributes).filter(
        ([, value]) => value !== "linear" && Number(value) !== 0,
      );
      return element("gradient", Object.fromEntries(given), stops);
    }
    const pattern = child(fill, "patternFill");
    const { patternType = "none" } = pattern?.attributes ?? {};
    if (patternType === "none") return undefined;
    const fg = this.#colors.rgb(child(pattern, "fgColor")) ?? BLACK;
    const bg = patternType === "solid" ? undefined : (this.#colors.rgb(child(pattern, "bgColor")) ?? WHITE);
    return element("fill", { patternType, fg, bg });
  }

  #border(border: Element | undefined): Element | undefined {
    const sides = (border?.children ?? [])
      .filter(({ attributes }) => (attributes.style ?? "none") !== "none")
      .map((side) =>
        element(SIDE_NAMES[side.name] ?? side.name, {
          style: side.attributes.style,
          rgb: this.#colors.rgb(child(side, "color")) ?? BLACK,
        }),
      );
    return tidy(element("border", border?.attributes, sorted(sides)));
  }
}

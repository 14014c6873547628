import { asText, type Value } from "../../language/values.ts";
import { timeToSerial } from "../../ooxml/dates.ts";
import type { XmlElement } from "../../ooxml/xml/element.ts";
import { encodeXstring } from "../../ooxml/xml/escape.ts";

/** A cell of a series: `index` counts along it, and `level` across, for categories in several columns. */
export interface Point {
  readonly index: number;
  readonly level: number;
  readonly value: Value;
  readonly format: string;
}

export interface Series {
  readonly length: number;
  readonly levels: number;
  readonly points: readonly Point[];
}

/** `holder` has the formula, and `owner` says what the series is for. Without a series, the old values only go. */
export function writeCache(holder: XmlElement, owner: XmlElement, series: Series | undefined, date1904: boolean): void {
  const oldFormat = holder.descendants("formatCode")[0]?.text ?? holder.child("lvl")?.get("formatCode");
  holder.remove(({ local }) => /Cache$|^lvl$|^v$/.test(local));
  if (!series) return;
  const { length, levels, points } = series;
  const isNumber = ({ value }: Point): boolean => typeof value === "number" || value instanceof Date;
  const numberText = ({ value }: Point): string =>
    String(value instanceof Date ? timeToSerial(value.getTime(), date1904) : value);
  const text = ({ value }: Point): string => encodeXstring(asText(value));
  const byLevel = Array.from({ length: levels }, (_, i) => points.filter(({ level }) => level === levels - 1 - i));
  const inner = byLevel[0] ?? [];

  // Markers are text, so the template cannot show whether categories will be text or numbers.
  if (/^(cat|xVal)$/.test(owner.local) && /^(num|str)Ref$/.test(holder.local) && inner.length > 0) {
    holder.name = holder.prefix + (inner.every(isNumber) ? "numRef" : "strRef");
  }
  const [first] = inner.filter(isNumber);
  const format =
    first?.value instanceof Date && first.format === "General"
      ? "yyyy-mm-dd"
      : (first?.format ?? oldFormat ?? "General");
  const pts = (list: readonly Point[], show: (point: Point) => string): XmlElement[] =>
    list.map((point) => holder.create("pt", { idx: point.index }, [holder.create("v", {}, [show(point)])]));
  const count = holder.create("ptCount", { val: length });
  const add = (local: string, children: XmlElement[], attributes = {}): void => {
    const extensions = holder.all("extLst");
    holder.remove(({ local }) => local === "extLst");
    holder.children.push(holder.create(local, attributes, children), ...extensions);
  };
  const bare = (list: readonly Point[], show: (point: Point) => string): XmlElement[] =>
    list.map((point) => holder.create("pt", { idx: point.index }, [show(point)]));

  switch (holder.local) {
    case "numRef":
      add("numCache", [holder.create("formatCode", {}, [format]), count, ...pts(inner.filter(isNumber), numberText)]);
      break;
    case "strRef":
      add("strCache", [count, ...pts(inner, text)]);
      break;
    case "multiLvlStrRef":
      add("multiLvlStrCache", [count, ...byLevel.map((list) => holder.create("lvl", {}, pts(list, text)))]);
      break;
    case "numDim":
      add("lvl", bare(inner.filter(isNumber), numberText), { ptCount: length, formatCode: format });
      break;
    case "strDim":
      for (const list of byLevel) add("lvl", bare(list, text), { ptCount: length });
      break;
    case "txData":
      holder.append("v", {}, [points.map(text).join(" ")]);
  }
}

import type { XmlElement } from "../../ooxml/xml/element.ts";
import type { OutputSheet } from "../output.ts";
import type { Context } from "./context.ts";
import { mapFormula } from "./references.ts";

/** Names that belong to a feature that always follows: a sheet's filter, and the ranges of the newer chart types. */
const ALWAYS = /^_xlnm\._FilterDatabase$|^_xlchart\./i;

export function followNames(context: Context): void {
  const { book, sheets, analysis, template } = context;
  if (!book.root.child("definedNames")) return;
  const root = book.pkg.edit(book.part);
  const list = root.child("definedNames") as XmlElement;
  const names = list.all();
  const scoped = new Set(names.map((name) => `${name.get("localSheetId")} ${name.get("name")?.toLowerCase()}`));

  const follow = (name: XmlElement, sheet: OutputSheet | undefined): XmlElement => {
    const label = name.get("name") ?? "";
    const formula = analysis.parse(name.text);
    const followed = (): string => mapFormula(context, formula, { sheet }, "follow");
    const location = { sheet: sheet?.template.info.name };
    const place = `${location.sheet ? `${location.sheet}, ` : ""}name ${label.replace(/^_xlnm\./, "")}`;
    name.text = ALWAYS.test(label)
      ? followed()
      : context.choose(place, location, mapFormula(context, formula, { sheet }, "verbatim"), followed);
    return name;
  };

  list.children = names.flatMap((name) => {
    const [label = "", scope] = [name.get("name"), name.get("localSheetId")];
    const named = analysis.parse(name.text).references.flatMap((reference) => reference.sheets);
    const isReserved = named.some((sheet) => template.reserved.some((each) => each.name === sheet));
    if (isReserved && !analysis.usedNames.has(label.toLowerCase())) return [];
    if (scope !== undefined) return [follow(name, sheets[Number(scope)])];

    // As when Excel copies a sheet, each further copy gets a name of its own for what points into it.
    const owners = new Set(named.map((sheet) => analysis.sheet(sheet)));
    const locals = sheets.flatMap((sheet, i) => {
      const needsOwn =
        sheet.copy &&
        owners.has(sheet.template) &&
        !label.startsWith("_xl") &&
        !scoped.has(`${i} ${label.toLowerCase()}`);
      return needsOwn ? [follow(name.clone().set("localSheetId", i), sheet)] : [];
    });
    return [...locals, follow(name, undefined)];
  });
  if (list.children.length === 0) root.remove((child) => child === list);
}

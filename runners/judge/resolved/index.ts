import { createHash } from "node:crypto";
import type { CanonicalParts } from "../compare-parts.ts";
import type { Relationship } from "../package.ts";
import { partTree } from "../published.ts";
import type { Sheet, Workbook } from "../workbook.ts";
import { child, children, type Element, element, serialize } from "../xml.ts";
import { Colors } from "./colors.ts";
import { resolveDetails } from "./details.ts";
import { Styles } from "./styles.ts";
import { words } from "./tables.ts";
import { isNoise, sorted, tidy } from "./tidy.ts";
import { resolveLinks, resolveWorksheet } from "./worksheet.ts";

/** Parts that count only through what refers to them, or not at all. */
const NOT_FOLLOWED = words("officeDocument styles sharedStrings theme calcChain printerSettings thumbnail");
const KEPT_PROPERTIES = words("dc:title dc:subject dc:description keywords category Company Manager");
/** A part that many others refer to is spelled out this often, and then stands as a digest. */
const MAX_COPIES = 8;

/** The cross-writer form: a tree for the workbook, one for each sheet, and one for the package's properties. */
export function resolvedForm(workbook: Workbook): CanonicalParts {
  const resolver = new Resolver(workbook);
  const form: CanonicalParts = new Map();
  form.set("package", { tree: resolver.properties() });
  form.set("workbook", { tree: resolver.workbook() });
  for (const sheet of workbook.sheets)
    form.set(`sheets/${sheet.name}`, { tree: resolver.sheet(sheet), sheet: sheet.name });
  return form;
}

class Resolver {
  readonly #workbook: Workbook;
  readonly #colors: Colors;
  readonly #styles: Styles;
  readonly #parts = new Map<string, { tree: Element; copies: number }>();

  constructor(workbook: Workbook) {
    const parts = workbook.package;
    const theme = parts.relationships(workbook.part).find(({ type }) => type === "theme")?.target;
    this.#workbook = workbook;
    this.#colors = new Colors(workbook.styles, theme && parts.find(theme) ? parts.xml(theme) : undefined);
    this.#styles = new Styles(workbook.styles, this.#colors);
  }

  properties(): Element {
    const found = this.#unreferenced("", new Set()).flatMap((related) => {
      const [root] = related.children;
      if (root?.name !== "coreProperties" && root?.name !== "Properties") return [related];
      const kept = root.children.filter(({ name, text }) => text !== "" && KEPT_PROPERTIES.includes(name));
      const custom = children(root, "property").map((node) =>
        element("property", { name: node.attributes.name }, node.children),
      );
      return [...kept, ...custom];
    });
    return element("package", {}, sorted(found));
  }

  workbook(): Element {
    const { part, package: parts } = this.#workbook;
    const root = this.#follow(part, parts.xml(part));
    root.children.push(element("defaultStyle", {}, [this.#styles.cell()]));
    const types = parts.xml("[Content_Types].xml").children.map(({ attributes }) => attributes);
    const type =
      types.find(({ PartName }) => PartName && parts.find(PartName) === part) ??
      types.find(({ Extension }) => Extension && part.endsWith(`.${Extension}`));
    root.attributes.contentType = type?.ContentType ?? "";
    return tidy(root) ?? root;
  }

  sheet(sheet: Sheet): Element {
    const parts = this.#workbook.package;
    // A worksheet's rows were read with its cells. Another kind of sheet is compared whole.
    const outline = parts.xml(sheet.part, { lazy: true });
    const root = outline.name === "worksheet" ? outline : parts.xml(sheet.part);
    resolveLinks(root, this.#workbook, sheet);
    this.#follow(sheet.part, root);
    // A legacy drawing is a worksheet's way to hold notes, whose text is compared with the comments.
    root.children = root.children.filter((node) => node.name !== "legacyDrawing" || !holdsOnlyNotes(node));
    if (root.name === "worksheet") return resolveWorksheet(root, this.#workbook, sheet, this.#styles);
    return tidy(root) ?? root;
  }

  /** Puts each part that `root` refers to in the place of the reference, and the other related parts at its end. */
  #follow(part: string, root: Element): Element {
    const relationships = new Map(this.#workbook.package.relationships(part).map((each) => [each.id, each]));
    const used = new Set<string>();
    const visit = (node: Element) => {
      if (node.name === "sheetData") return;
      node.children.forEach(visit);
      resolveDetails(node, this.#styles, this.#colors);
      for (const key of Object.keys(node.attributes).sort()) {
        const id = node.attributes[key];
        if (!id || !(key.startsWith("r:") || key === "o:relid") || isNoise(node.name, key)) continue;
        used.add(id);
        delete node.attributes[key];
        node.children.push(this.#related(relationships.get(id), key));
      }
    };
    visit(root);
    root.children.push(...this.#unreferenced(part, used));
    return root;
  }

  #unreferenced(part: string, used: Set<string>): Element[] {
    const followed = this.#workbook.package
      .relationships(part)
      .filter(({ id, type }) => !used.has(id) && type !== "hyperlink" && !NOT_FOLLOWED.includes(type));
    return sorted(followed.map((relationship) => this.#related(relationship)));
  }

  #related(relationship: Relationship | undefined, by?: string): Element {
    const { type, target = "", external } = relationship ?? {};
    if (external) return element("related", { by, type, target });
    const sheet = this.#workbook.sheets.find(({ part }) => part === target);
    if (sheet) return element("related", { by, type, name: sheet.name });
    return element("related", { by, type }, [
      this.#workbook.package.find(target) ? this.#part(target) : element("missing"),
    ]);
  }

  #part(name: string): Element {
    const known = this.#parts.get(name);
    if (known && ++known.copies > MAX_COPIES) return digest(known.tree);
    if (known) return known.tree;
    const entry = { tree: element("cycle"), copies: 1 };
    this.#parts.set(name, entry);
    const tree = this.#follow(name, partTree(this.#workbook.package, name));
    entry.tree = tidy(tree) ?? tree;
    return entry.tree;
  }
}

const digest = (tree: Element): Element =>
  element("digest", { value: createHash("sha256").update(serialize(tree)).digest("hex") });

function holdsOnlyNotes(legacyDrawing: Element): boolean {
  const drawing = child(legacyDrawing, "related")?.children[0];
  const isNote = (shape: Element) => child(shape, "x:ClientData")?.attributes.ObjectType === "Note";
  return drawing?.name === "xml" && children(drawing, "v:shape").every(isNote);
}

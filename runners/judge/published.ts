import { binary, type CanonicalParts } from "./compare-parts.ts";
import { LazyItem } from "./long-list.ts";
import { looksLikeXml, type Package, relationshipsPart } from "./package.ts";
import type { Workbook } from "./workbook.ts";
import type { Element } from "./xml.ts";

const VOLATILE_PROPERTIES = ["creator", "lastModifiedBy", "created", "modified", "lastPrinted"];
const IGNORED_WHEN_ONE = ["copies", "firstPageNumber", "useFirstPageNumber"];

const localName = ({ name }: Element): string => name.slice(name.indexOf(":") + 1);

/** The canonical form that XTL publishes: the package as it was written, less a few details. */
export function publishedForm({ package: parts, sheets }: Workbook): CanonicalParts {
  const renamed = new Map<string, { name: string; sheet?: string }>();
  for (const { name, part } of sheets) {
    renamed.set(part, { name: `xl/worksheets/${name}.xml`, sheet: name });
    renamed.set(parts.find(relationshipsPart(part)) ?? "", { name: `xl/worksheets/_rels/${name}.xml.rels` });
  }
  const form: CanonicalParts = new Map();
  for (const part of parts.parts.keys()) {
    const source = part.replace(/_rels\/([^/]*)\.rels$/, "$1");
    const rename = (target: string) => {
      const known = renamed.get(parts.locate(source, target));
      // Only the file's name is free: the way to it is still compared.
      return known ? target.replace(/[^/]*$/, () => known.name.replace(/.*\//, "")) : target;
    };
    const tree = partTree(parts, part, true);
    dropIgnored(tree, rename);
    const { name = part, sheet } = renamed.get(part) ?? {};
    // A stray part may bear the name that a sheet is given here; it must not hide behind that sheet.
    const taken = name === part && !renamed.has(part) && [...renamed.values()].some((other) => other.name === part);
    form.set(taken ? `/${name}` : name, { tree, sheet });
  }
  return new Map([...form].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A part as a tree. Legacy drawings are often not well-formed, and are then compared as bytes. */
export function partTree(parts: Package, part: string, verbatim = false): Element {
  const bytes = parts.bytes(part);
  if (!looksLikeXml(bytes) || /\.svg$/i.test(part)) return binary(bytes);
  try {
    return parts.xml(part, { verbatim, lazy: verbatim });
  } catch (error) {
    if (/\.(xml|rels)$/i.test(part)) throw error;
    return binary(bytes);
  }
}

function dropIgnored(node: Element, rename: (target: string) => string): void {
  // Rows and strings hold nothing that is ignored.
  if (node instanceof LazyItem) return;
  const { attributes } = node;
  switch (localName(node)) {
    case "coreProperties":
      node.children = node.children.filter((each) => !VOLATILE_PROPERTIES.includes(localName(each)));
      break;
    case "calcPr":
      delete attributes.calcId;
      break;
    case "sheet":
      delete attributes.sheetId;
      break;
    case "pageSetup":
      for (const name of IGNORED_WHEN_ONE) if (attributes[name] === "1") delete attributes[name];
      break;
    case "Relationship":
      if (attributes.Target && attributes.TargetMode !== "External") attributes.Target = rename(attributes.Target);
      break;
    case "Override":
      if (attributes.PartName) attributes.PartName = rename(attributes.PartName);
  }
  for (const each of node.children) dropIgnored(each, rename);
}

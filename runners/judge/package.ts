import { posix } from "node:path";
import { kitError } from "../errors.ts";
import { children, type Element, type ParseOptions, parseXml } from "./xml.ts";

export interface Relationship {
  id: string;
  /** The last segment of the type's URI, which transitional and strict packages share. */
  type: string;
  /** A part's name as the zip spells it, or an external address. */
  target: string;
  external: boolean;
}

/** Part names compare without regard to case, percent-encoding or the direction of slashes. */
function keyOf(name: string): string {
  const plain = name.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURIComponent(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}

export const relationshipsPart = (part: string): string =>
  posix.join(posix.dirname(keyOf(part)), "_rels", `${posix.basename(keyOf(part))}.rels`);

/** The parts of a workbook and the relationships between them. */
export class Package {
  readonly parts: Map<string, Uint8Array>;
  readonly #names: Map<string, string>;

  constructor(parts: Map<string, Uint8Array>) {
    this.parts = parts;
    this.#names = new Map([...parts.keys()].map((name) => [keyOf(name), name]));
  }

  /** The zip's spelling of a part's name, if it holds that part. */
  find(name: string): string | undefined {
    return this.#names.get(keyOf(name));
  }

  /** The part that `target` names, seen from the part `source`. */
  locate(source: string, target: string): string {
    const path = posix.resolve("/", posix.dirname(keyOf(source)), target.replaceAll("\\", "/")).slice(1);
    return this.find(path) ?? path;
  }

  bytes(name: string): Uint8Array {
    const bytes = this.parts.get(this.find(name) ?? name);
    if (!bytes) throw kitError("xl3/package/corrupt", `the part ${name} is missing`);
    return bytes;
  }

  xml(name: string, options?: ParseOptions): Element {
    return parseXml(this.bytes(name), name, options);
  }

  /** The relationships of a part, or those of the package for `""`. */
  relationships(part: string): Relationship[] {
    const name = this.find(relationshipsPart(part));
    if (!name) return [];
    return children(this.xml(name), "Relationship").map(({ attributes }) => {
      const { Id = "", Type = "", Target = "", TargetMode } = attributes;
      const external = TargetMode === "External" || Target.startsWith("#");
      return { id: Id, type: posix.basename(Type), target: external ? Target : this.locate(part, Target), external };
    });
  }
}

/** Whether bytes open as XML does. A part's name proves nothing, since any name is allowed. */
export function looksLikeXml(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 64)).replaceAll("\0", "");
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<[?!A-Za-z]/.test(head);
}

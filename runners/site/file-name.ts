import { createHash } from "node:crypto";

const PLAIN = /^(?!(con|prn|aux|nul|com\d|lpt\d)(\.|$))[a-z0-9]([a-z0-9._-]{0,118}[a-z0-9])?$/;

/** A name that is safe in any file system and URL. One that had to change gains a hash, so that no two meet. */
export function fileName(name: string): string {
  if (PLAIN.test(name)) return name;
  const words =
    name
      .slice(0, 80)
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return [...words, createHash("sha256").update(name).digest("hex").slice(0, 8)].join("-");
}

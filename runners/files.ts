import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { codeOf, kitError, messageOf } from "./errors.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
};

export const causeOf = (error: unknown): string => CAUSES[codeOf(error) ?? ""] ?? messageOf(error);

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw kitError("xl3/io/read", `cannot read ${path}: ${causeOf(error)}`);
  }
}

/** Writes under another name first, so that the file appears whole or not at all. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  let drafted = false;
  try {
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      writeFileSync(path, content);
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    drafted = true;
    renameSync(draft, path);
  } catch (error) {
    if (drafted) rmSync(draft);
    throw kitError("xl3/io/write", `cannot write ${path}: ${causeOf(error)}`);
  }
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Other bytes give undefined: a code page is never guessed. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const isLittle = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  try {
    const text = new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text.replace(/\r\n?/g, "\n");
  } catch {
    return undefined;
  }
}

export function readText(path: string): string {
  const text = decodeText(readBytes(path));
  if (text === undefined) throw kitError("xl3/io/read", `cannot read ${path}: it is not UTF-8 or UTF-16 text`);
  return text;
}

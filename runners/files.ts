import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { codeOf, kitError, messageOf } from "./errors.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than a file may be",
  EROFS: "the file system is read-only",
};

export const causeOf = (error: unknown): string => CAUSES[codeOf(error) ?? ""] ?? messageOf(error);

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw kitError("xl3/io/read", `cannot read ${path}: ${causeOf(error)}`);
  }
}

export const writeError = (path: string, error: unknown): Error =>
  kitError("xl3/io/write", `cannot write ${path}: ${causeOf(error)}`);

/** The file that a write replaces, behind any link. A device or a pipe, such as /dev/stdout, has none. */
function fileAt(path: string): string | undefined {
  if (!existsSync(path)) return path;
  const isStream = /^\/(dev\/(std\w+$|fd\/)|proc\/)/.test(resolve(path)) || !statSync(path).isFile();
  return isStream ? undefined : realpathSync(path);
}

/** Writes under another name first, so that the file appears whole or not at all. */
export const writeWhole = (path: string, content: string | Uint8Array): void => writeTogether([[path, content]]);

/** No file is replaced until all are written, so a full disk leaves what was there. */
export function writeTogether(files: Iterable<readonly [path: string, content: string | Uint8Array]>): void {
  const drafts = new Map<string, string>();
  let current = "";
  try {
    for (const [path, content] of files) {
      current = path;
      const file = fileAt(path);
      const draft = file ? `${file}.${process.pid}.tmp` : path;
      mkdirSync(dirname(draft), { recursive: true });
      if (file) drafts.set(draft, file);
      writeFileSync(draft, content);
    }
    for (const [draft, file] of drafts) {
      current = file;
      renameSync(draft, file);
    }
  } catch (error) {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
    throw writeError(current, error);
  }
}

/** Removes what an earlier run wrote, so that it cannot stand in for a run that is cut short. */
export function removeEarlier(path: string): void {
  try {
    const file = fileAt(path);
    // A link stays, and leads to an empty file.
    if (file && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) writeFileSync(file, "");
    else if (file) rmSync(file, { force: true });
  } catch (error) {
    throw writeError(path, error);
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

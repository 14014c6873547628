import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { writeAll } from "./staging.ts";

/** Stands in for a system that refuses some calls, as Windows does for a file that Excel has open. */
const refuse = vi.hoisted(() => ({ rename: (_from, _to) => false, link: false }));

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  const busy = (syscall) => Object.assign(new Error(`EBUSY: resource busy or locked, ${syscall}`), { syscall });
  return {
    ...real,
    renameSync(from, to) {
      if (refuse.rename(basename(from), basename(to))) throw busy("rename");
      real.renameSync(from, to);
    },
    linkSync(from, to) {
      if (refuse.link) throw busy("link");
      real.linkSync(from, to);
    },
  };
});

let folder = "";
const at = (name) => join(folder, name);
const contents = () =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(at(name), "utf8")]));

async function* fresh() {
  yield Buffer.from("new");
}

const write = (...names) =>
  writeAll(
    folder,
    names.map((name) => ({ name, chunks: fresh() })),
    [],
  );

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "xtl-staging-"));
  Object.assign(refuse, { rename: () => false, link: false });
  for (const name of ["a", "c", "d"]) fs.writeFileSync(at(name), `old ${name}`);
});

afterEach(() => fs.rmSync(folder, { recursive: true }));

it.each([false, true])("replaces every file, and leaves nothing else (without hard links: %s)", async (link) => {
  refuse.link = link;
  await write("a", "b", "c");
  expect(contents()).toEqual({ a: "new", b: "new", c: "new", d: "old d" });
});

it.each([
  ["is locked", false, (from, to) => from === "c" || to === "c"],
  ["is locked, without hard links", true, (from, to) => from === "c" || to === "c"],
  ["was moved aside, and the new one cannot move", true, (from) => from === "2.part"],
])("puts every file back when one %s", async (_, link, rename) => {
  Object.assign(refuse, { link, rename });
  await expect(write("a", "b", "c", "d")).rejects.toMatchObject({
    code: "xl3/io/write",
    message: expect.stringMatching(/EBUSY.*no file was changed/),
  });
  expect(contents()).toEqual({ a: "old a", c: "old c", d: "old d" });
});

it("says where an older file is, if it cannot be put back", async () => {
  refuse.rename = (from, to) => to === "c" || from === "0.old";
  const error = await write("a", "c").catch((raised) => raised);
  const [, path, backup] = /"([^"]*)" could not be put back; the older file is "(.*)"/.exec(error.message) ?? [];
  expect([error.code, path, fs.readFileSync(backup, "utf8")]).toEqual(["xl3/io/write", at("a"), "old a"]);
});

it.skipIf(process.platform === "win32")("keeps the mode of a file that it replaces", async () => {
  fs.chmodSync(at("a"), 0o600);
  await write("a");
  expect([fs.statSync(at("a")).mode & 0o777, contents().a]).toEqual([0o600, "new"]);
});

it.skipIf(process.platform === "win32")("does not replace a pipe", async () => {
  execFileSync("mkfifo", [at("pipe")]);
  await expect(write("a", "pipe")).rejects.toThrow("it is a pipe or a device");
  expect([fs.statSync(at("pipe")).isFIFO(), fs.readFileSync(at("a"), "utf8")]).toEqual([true, "old a"]);
});

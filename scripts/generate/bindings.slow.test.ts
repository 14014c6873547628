import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { ERROR_CODES, WARNING_CODES } from "../../bindings/typescript/codes.ts";
import { packagePath } from "../../runners/package-path.ts";
import { DRIVERS } from "./testing/drivers.ts";
import { CORNERS } from "./testing/messages.ts";
import { realMessages } from "./testing/real-messages.ts";

const scratch = mkdtempSync(join(tmpdir(), "xtl-bindings-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const messages = [
  ...realMessages(scratch),
  ...CORNERS,
  ...ERROR_CODES.map((code) => ["XtlErrorData", { code, message: "" }]),
  ...WARNING_CODES.map((code) => ["Warning", { code, message: "" }]),
];

// These show that a driver really goes through the type, and does not just hand the JSON back.
const probes = [
  ["Location", { cell: "A1", addedLater: 1 }, { cell: "A1" }],
  ["Location", { sourceRow: "first" }, "refused"],
  ["RenderResult", { files: {}, count: 0, warnings: [] }, "refused"],
];

it("sends only messages that their schemas accept", async () => {
  const validators = await import("../../bindings/typescript/validators.js");
  expect(messages.filter(([title, value]) => !validators[`validate${title}`](value))).toEqual([]);
});

it.each(Object.keys(DRIVERS))("%s compiles, and gives back every message unchanged", (language) => {
  const sent = [...messages, ...probes];
  const { files, build, run } = DRIVERS[language]([...new Set(sent.map(([title]) => title))]);
  const cwd = join(scratch, language);
  cpSync(packagePath("bindings", language), cwd, { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const env = { ...process.env, GOPROXY: "off", GOFLAGS: "-buildvcs=false", GOCACHE: join(scratch, "go-cache") };
  execSync(`(${build}) 1>&2`, { cwd, env, stdio: "pipe" });
  const input = sent.map(([title, value]) => `${title} ${JSON.stringify(value)}\n`).join("");
  const lines = execSync(run, { cwd, input, encoding: "utf8", maxBuffer: 1 << 28 })
    .trimEnd()
    .split("\n");
  expect(lines.map((line) => JSON.parse(line))).toEqual(sent.map((each) => each.at(-1)));
});

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, it, vi } from "vitest";
import { run } from "../../cli/conformance/publish.ts";
import { fileName } from "./file-name.ts";
import { html } from "./html.ts";
import { grid } from "./pages/grid.ts";
import { prose } from "./pages/prose.ts";
import { publishSite } from "./publish.ts";
import { runRight, runWrong, writeSampleCorpus } from "./testing/sample.ts";

const scratch = mkdtempSync(join(tmpdir(), "xtl-site-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const fixtureDir = join(scratch, "corpus");
await writeSampleCorpus(fixtureDir);
const [right, wrong] = [
  await runRight(fixtureDir),
  await runWrong(fixtureDir, { implementation: "right", version: "1.0" }),
];

async function publish(reports, out = mkdtempSync(join(scratch, "site-"))) {
  await publishSite(reports, out, { fixtureDir });
  return out;
}

describe("badges", () => {
  async function badges(...reports) {
    const folder = join(await publish(reports), "badges/right");
    return ["core-stage-1", "core-stage-2", "extension-stage-1"].map((name) => {
      const { schemaVersion, color, message } = JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
      expect(schemaVersion).toBe(1);
      expect(readFileSync(join(folder, `${name}.svg`), "utf8")).toContain(`>${message}</text>`);
      return `${color} ${message}`;
    });
  }

  it("are green for a whole run that passes", async () => {
    expect(await badges(right)).toEqual(["brightgreen 2/2", "brightgreen 3/3", "brightgreen 1/1"]);
  });

  it("count a fixture only if it passed in every run", async () => {
    expect(await badges(right, wrong)).toEqual(["red 1/2", "red 2/3", "red 0/1"]);
  });

  it("count a known failure as a failure", async () => {
    const results = wrong.results.map((result) => ({ ...result, known_failure: result.status === "fail" }));
    expect(await badges({ ...wrong, results })).toEqual(["red 1/2", "red 2/3", "red 0/1"]);
  });

  it("give no Stage 2 to a Stage 1 run", async () => {
    const report = await runRight(fixtureDir, { comparisonStage: 1 });
    expect(await badges(report)).toEqual(["brightgreen 2/2", "lightgrey not run", "brightgreen 1/1"]);
  });

  it("are not green if a fixture was skipped", async () => {
    const results = right.results.with(0, { ...right.results[0], status: "skip" });
    expect(await badges({ ...right, results })).toEqual(["yellow 1/2", "yellow 2/3", "brightgreen 1/1"]);
  });

  it.each([{ only: "001-*" }, { filter: "basic" }, { shard: "1/2" }])("are partial for %j", async (narrowing) => {
    const report = await runRight(fixtureDir, narrowing);
    for (const reports of [[report], [right, report], [{ ...report, complete: true }]]) {
      const all = await badges(...reports);
      expect(all[0]).toMatch(/^yellow partial run, \d passed$/);
      expect(all.join()).not.toContain("green");
    }
  });

  it("name a corpus that is not ours, and claim no stage that has no fixture", async () => {
    const badge = JSON.parse(readFileSync(join(await publish([right]), "badges/right/extension-stage-2.json"), "utf8"));
    expect(badge).toMatchObject({ label: "corpus: extension, stage 2", message: "not run" });
  });

  it("keep two versions of one implementation apart", async () => {
    const out = await publish([right, { ...wrong, version: "0.9" }]);
    expect(readdirSync(join(out, "badges"))).toEqual(["right@0.9", "right@1.0"]);
  });
});

describe("the output folder", () => {
  it("loses an earlier site's files and keeps all others", async () => {
    const out = await publish([{ ...right, implementation: "old" }]);
    writeFileSync(join(out, "badges/mine.svg"), "");
    await publish([right], out);
    const present = ["old/core-stage-1.svg", "right/core-stage-1.svg", "mine.svg"].map((path) =>
      existsSync(join(out, "badges", path)),
    );
    expect(present).toEqual([false, true, true]);
  });

  it("is refused if a file that is not ours would be replaced", async () => {
    const out = join(scratch, "homepage");
    mkdirSync(out);
    writeFileSync(join(out, "index.html"), "mine");
    await expect(publish([right], out)).rejects.toMatchObject({ code: "xl3/io/write" });
    expect(readdirSync(out)).toEqual(["index.html"]);
  });

  it("names files safely, and never two alike", () => {
    const names = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom("..", "con", "A", "a", "a.", "x".repeat(300)),
    );
    fc.assert(
      fc.property(names, names, (a, b) => {
        expect(fileName(a)).toMatch(/^(?!con$)[a-z0-9][a-z0-9._-]{0,119}$/);
        expect(fileName(a) === fileName(b)).toBe(a === b);
      }),
      { seed: 1 },
    );
  });
});

describe("xtl conformance publish", () => {
  const save = (name, report) => {
    writeFileSync(join(scratch, name), JSON.stringify(report));
    return join(scratch, name);
  };
  const [good, out] = [save("good.json", wrong), join(scratch, "command")];

  it("publishes without the corpus, and says what is missing", async () => {
    const [printed, warned] = ["log", "error"].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
    expect(await run([good, `--out=${out}`])).toBe(0);
    expect(printed).toHaveBeenCalledWith(join(out, "index.html"));
    expect(warned).toHaveBeenCalledWith(expect.stringContaining("--fixture-dir"));
    const page = readFileSync(join(out, "fixtures/002-total.html"), "utf8");
    expect(page).toContain("published without its corpus");
    expect(page).toContain('<td class="differs">12');
  });

  const other = save("other.json", { ...right, corpus: { ...right.corpus, digest: `sha256:${"0".repeat(64)}` } });
  it.each([
    [["--out=x"], "name a report"],
    [[good], "--out=DIR is required"],
    [[save("bad.json", { results: [] }), `--out=${out}`], "bad.json is not a report"],
    [[good, other, `--out=${out}`], "ran different fixtures"],
    [[other, `--out=${out}`, `--fixture-dir=${fixtureDir}`], "name that corpus"],
    [[good, `--out=${good}`, `--fixture-dir=${fixtureDir}`], "cannot write the site"],
  ])("refuses bad input %#", async (args, message) => {
    await expect(run(args)).rejects.toMatchObject({
      code: expect.stringMatching(/^xl3\//),
      message: expect.stringContaining(message),
    });
  });
});

it("keeps the first page light with 500 fixtures in 9 runs", async () => {
  const results = Array.from({ length: 500 }, (_, index) => ({
    ...right.results[0],
    fixture: `${index}-a-fixture-with-a-name`,
  }));
  const out = await publish(Array.from({ length: 9 }, () => ({ ...right, results })));
  expect(statSync(join(out, "index.html")).size).toBeLessThan(200_000);
});

describe("a grid", () => {
  const cell = (row, column, value = "x") => ({ row, column, content: { kind: "text", value } });

  it("folds empty space", () => {
    const { markup } = grid([cell(1, 1), cell(1_048_576, 16_384)]);
    expect(markup.match(/(?<=<th>)[^<]+/g)).toEqual(["A", "…", "XFD", "1", "⋮", "1048576"]);
  });

  it("says what it leaves out, which is never a marked cell", () => {
    const cells = Array.from({ length: 300 }, (_, index) => cell(index + 1, 1, `row ${index + 1}`));
    const { markup } = grid(cells, { marked: new Set(["A250"]) });
    expect(markup).toContain('<td class="differs">row 250');
    expect(markup).toContain("199 more cells not shown");
  });

  it("spells out what cannot be seen", () =>
    expect(grid([cell(1, 1, "a\u200bb")]).markup).toContain("a<small>U+200B</small>b"));
});

it("shows a rule's Markdown, and no markup of its own", () => {
  const { markup } =
    html`${prose("See [`<a>`](x.md):\n\n- one\n- **two**\n\n| A |\n|---|\n| `a\\|b` |\n\n```\n<p>\n```")}`;
  expect(markup).toContain("<p>See <code>&#60;a&#62;</code>:</p><ul><li>one\n<li><b>two</b></ul>");
  expect(markup).toContain("<td><code>a|b</code></table></div><pre>&#60;p&#62;\n</pre>");
});

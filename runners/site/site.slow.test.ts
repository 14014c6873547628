import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { publishSite } from "./publish.ts";
import { launchChromium } from "./testing/chromium.ts";
import { MARKUP, ODD_NAME, runRight, runWrong, writeSampleCorpus } from "./testing/sample.ts";

const scratch = mkdtempSync(join(tmpdir(), "xtl-site-"));
const [fixtureDir, out] = [join(scratch, "corpus"), join(scratch, "a site")];
await writeSampleCorpus(fixtureDir);
const reports = [];
for (const timezone of ["UTC", "America/New_York", "Asia/Seoul"]) {
  reports.push(await runRight(fixtureDir, { timezone }), await runWrong(fixtureDir, { timezone }));
}
await publishSite(reports, out, { fixtureDir });
const pages = readdirSync(out, { recursive: true }).filter((path) => path.endsWith(".html"));
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

const address = (path) => pathToFileURL(join(out, path)).href;

/** Opens a page from file://. A script error, a blocked or missing file, or a request to the network fails the test. */
async function open(path, options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address(path));
  return page;
}

const listed = (page) => page.locator(".matrix tbody tr:visible a").allTextContents();

it("puts implementations, runtimes and zones side by side", async () => {
  const page = await open("index.html");
  expect(await page.locator(".verdict").allTextContents()).toEqual([
    "All 4 pass in every run",
    "2 failing, 2 passing in every run",
  ]);
  const zones = ["UTC", "New York", "Seoul"];
  expect(await page.locator("[data-run] small").allTextContents()).toEqual([...zones, ...zones]);
  expect(await page.locator("tr", { hasText: "002-total" }).locator("td").allInnerTexts()).toEqual([..."✓✓✓✕✕✕"]);
  expect(await page.$$eval("img", (images) => images.map((image) => image.naturalWidth > 0))).toEqual(
    Array(6).fill(true),
  );
});

it("filters by words, result, level and run, and keeps the choice in the address", async () => {
  const page = await open("index.html");
  await page.getByLabel("Search").fill("BASIC pack");
  expect(await listed(page)).toEqual(["003-package"]);
  await page.getByLabel("Search").fill("");
  await page.getByLabel("Result").selectOption("fail");
  expect(await listed(page)).toEqual(["002-total", ODD_NAME]);
  await page.getByLabel("Level").selectOption("core");
  await page.reload();
  expect(await listed(page)).toEqual(["002-total"]);
  await page.getByLabel("Run").selectOption({ label: "All of right" });
  expect(await listed(page)).toEqual([]);
  await page.getByText("Clear the filters").click();
  await expect.poll(() => page.locator("output").textContent()).toBe("4 of 4");
  await page.locator(".score.fail").first().click();
  await expect.poll(() => listed(page)).toEqual(["002-total", ODD_NAME]);
  expect(await page.locator(".matrix td:visible").count()).toBe(2);
});

it("gives results by rule, and leads from a rule to its fixtures alone", async () => {
  const page = await open("rules.html");
  const link = page.getByRole("link", { name: "sample.one", exact: true });
  expect(await page.locator("tr", { has: link }).locator("td").allInnerTexts()).toEqual([
    "2/2",
    "2/2",
    "2/2",
    "1/2",
    "1/2",
    "1/2",
  ]);
  await link.click();
  await expect.poll(() => listed(page)).toEqual(["001-plain", "002-total"]);
});

it("shows a fixture's grids, with the failing cell marked beside the actual one", async () => {
  const page = await open("fixtures/002-total.html");
  expect(await page.locator(".outcome").count()).toBe(2);
  const marked = page.locator(".differs");
  expect(
    await marked.evaluateAll((cells) => cells.map((cell) => [cell.className, cell.textContent, cell.cellIndex])),
  ).toEqual([
    ["number differs", "12", 2],
    ["differs", "12", 2],
  ]);
  const [expected, actual] = [await marked.first().boundingBox(), await marked.last().boundingBox()];
  expect([actual.y, actual.x > expected.x]).toEqual([expected.y, true]);
  const [template, data, output] = await page.locator(".book").allInnerTexts();
  expect(template).toContain("{{ [Item] }}");
  expect(data).toContain("only in the data");
  expect(output).toContain("Total");
});

it("keeps names and cell text as text", async () => {
  const page = await open("index.html");
  expect(await page.locator(".card h2").last().textContent()).toBe(`../${MARKUP} ${MARKUP}`);
  await page.locator(".matrix").getByRole("link", { name: ODD_NAME }).click();
  expect(await page.locator("h1").textContent()).toBe(ODD_NAME);
  expect(await page.locator(".lede").textContent()).toBe(MARKUP);
  expect(await page.locator(".reasons").textContent()).toContain(MARKUP);
  expect(await page.locator(".grid td").allInnerTexts()).toContain(MARKUP);
  for (const path of pages) {
    await page.goto(address(path));
    expect(await page.locator("[onerror], u, [href^=javascript]").count(), path).toBe(0);
  }
});

it("fits a phone", async () => {
  const page = await open("index.html", { viewport: { width: 360, height: 740 }, isMobile: true });
  expect(pages).toHaveLength(9);
  for (const path of pages) {
    await page.goto(address(path));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
  }
});

it.each(["light", "dark"])("is %s when the system is", async (colorScheme) => {
  const page = await open("index.html", { colorScheme });
  const [back, ink] = await page.evaluate(() => {
    const { backgroundColor, color } = getComputedStyle(document.body);
    return [backgroundColor, color].map((rgb) => Number(rgb.match(/\d+/g)[1]));
  });
  expect(colorScheme === "light" ? back - ink : ink - back).toBeGreaterThan(180);
});

it("lists everything without JavaScript", async () => {
  const page = await open("index.html", { javaScriptEnabled: false });
  expect(await listed(page)).toHaveLength(4);
});

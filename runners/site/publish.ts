import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CorpusInfo, Report } from "../../bindings/typescript/index.ts";
import { readRules } from "../authoring/rules.ts";
import { type Fixture, loadCorpus } from "../corpus/load.ts";
import { kitError } from "../errors.ts";
import { packagePath } from "../package-path.ts";
import { badgeFiles, badgesOf } from "./badges.ts";
import { arrange } from "./model.ts";
import { badgesPage } from "./pages/badges.ts";
import { fixturePage } from "./pages/fixture.ts";
import { overviewPage } from "./pages/overview.ts";
import { reportsPage } from "./pages/reports.ts";
import { rulesPage } from "./pages/rules.ts";
import { specificationPage } from "./pages/specification.ts";
import { readWorkbooks } from "./workbooks.ts";
import { writeSite } from "./write.ts";

export interface PublishOptions {
  /** The corpus that the reports ran, if it is not the bundled one. */
  fixtureDir?: string;
  onWarning?(message: string): void;
}

/** Writes the report site and its badges, and returns the path of the first page. */
export async function publishSite(reports: Report[], outDir: string, options: PublishOptions = {}): Promise<string> {
  const corpus = commonCorpus(reports);
  const site = arrange(corpus, reports, fixturesOf(corpus, options), readRules());
  const asset = (name: string) => readFileSync(packagePath("runners/site/assets", name), "utf8");
  const files = new Map([
    ["index.html", overviewPage(site)],
    ["rules.html", rulesPage(site)],
    ["badges.html", badgesPage(site)],
    ["reports.html", reportsPage(site)],
    ["specification.html", specificationPage(site)],
    ...site.runs.map(({ file, report }) => [file, `${JSON.stringify(report)}\n`] as const),
    ...["site.css", "results.css", "text.css", "fixture.css", "filter.js"].map(
      (name) => [`assets/${name}`, asset(name)] as const,
    ),
    ...site.implementations.flatMap((implementation) => badgesOf(site, implementation).flatMap(badgeFiles)),
  ]);
  for (const entry of site.entries) files.set(entry.page, fixturePage(site, entry, await readWorkbooks(entry.fixture)));
  writeSite(outDir, files);
  return join(outDir, "index.html");
}

const named = ({ name, version, digest }: CorpusInfo) => `${name} ${version} (${digest.slice(0, 19)})`;

function commonCorpus([first, ...others]: Report[]): CorpusInfo {
  if (!first) throw kitError("xl3/report/invalid", "there is no report to publish");
  const other = others.find(({ corpus }) => corpus.digest !== first.corpus.digest);
  if (!other) return first.corpus;
  throw kitError(
    "xl3/report/invalid",
    `the reports ran different fixtures, ${named(first.corpus)} and ${named(other.corpus)}, so they cannot stand side by side; run them on one corpus, or publish them apart`,
  );
}

/** Another corpus's grids beside these results would mislead, so they are shown only if the digests agree. */
function fixturesOf(corpus: CorpusInfo, { fixtureDir, onWarning }: PublishOptions): Fixture[] {
  const { info, fixtures } = loadCorpus(fixtureDir);
  if (info.digest === corpus.digest) return fixtures;
  const ran = `the reports ran ${named(corpus)}`;
  if (fixtureDir !== undefined) {
    throw kitError(
      "xl3/corpus/invalid",
      `${ran}, but ${fixtureDir} holds ${named(info)}; name that corpus, or run again`,
    );
  }
  onWarning?.(`${ran}, which is not the bundled corpus; give --fixture-dir=DIR to show its templates and data`);
  return [];
}

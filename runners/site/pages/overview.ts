import type { Report } from "../../../bindings/typescript/index.ts";
import { badgesOf } from "../badges.ts";
import { counted, type Html, html } from "../html.ts";
import {
  type Entry,
  groupBy,
  type Implementation,
  isFailure,
  isWhole,
  runtimeOf,
  type Site,
  statusOf,
  worst,
} from "../model.ts";
import { page } from "./layout.ts";
import { chips, type MatrixRow, matrix } from "./matrix.ts";
import { keyword, ruleKeyword, topicsOf } from "./search.ts";

export function overviewPage(site: Site): string {
  const { corpus, runs, entries } = site;
  const latest = runs
    .map(({ report }) => report.started_at)
    .sort()
    .at(-1);
  const body = html`<h1>Conformance results</h1>
    <p class="lede">The corpus <b>${corpus.name}</b> (${corpus.version}): ${counted(corpus.fixtures, "fixture")},
    ${counted(runs.length, "run")}, last on ${latest?.slice(0, 10)}.</p>
    <div class="cards">${site.implementations.map((implementation) => card(site, implementation))}</div>
    <h2>Fixtures</h2>
    ${matrix(site, "Fixture", [{ rows: entries.map((entry) => fixtureRow(site, entry)) }])}`;
  return page(site, "index.html", "Results", body);
}

function fixtureRow({ runs }: Site, entry: Entry): MatrixRow {
  const meta = entry.fixture?.meta;
  return {
    heading: html`<a href="${entry.page}">${entry.name}</a>${chips(entry.level, entry.stage)} <p>${meta?.description}</p>`,
    level: entry.level,
    keywords: [...topicsOf(entry).map(ruleKeyword), ...(meta?.tags ?? []).map((tag) => keyword("tag", tag))],
    cells: runs.map(({ report }) => ({ status: statusOf(entry, report) })),
  };
}

function card(site: Site, implementation: Implementation): Html {
  const { name, version, runs } = implementation;
  const badges = badgesOf(site, implementation)
    .filter(({ message }) => message !== "not run")
    .map(({ path, label, message }) => html`<img src="${path}.svg" alt="${label}: ${message}" height="20"> `);
  const zones = [...new Set(runs.map(({ timezone }) => timezone.name))];
  const rows = [...groupBy(runs, runtimeOf)].map(([runtime, own]) => {
    const cells = zones.map((zone) => {
      const here = own.filter(({ timezone }) => timezone.name === zone);
      return html`<td>${here.map((run) => score(site, run))}`;
    });
    return html`<tr><th scope="row">${runtime}${cells}`;
  });
  const heads = zones.map((zone) => html`<th scope="col">${zone.split(/(?<=\/)/).map((part) => html`${part}<wbr>`)}`);
  const [tone, words] = verdict(site, implementation);
  return html`<section class="card"><div>
    <h2>${name} <small>${version}</small></h2>
    <p class="verdict ${tone}">${words}</p>
    <p class="badges">${badges}</p></div>
    <div class="scroll"><table class="scores"><tr><td>${heads}${rows}</table></div>
    </section>`;
}

function verdict({ entries, corpus }: Site, { runs }: Implementation): [string, string] {
  const statuses = entries.map((entry) => worst(runs.map((run) => statusOf(entry, run))));
  const failing = statuses.filter(isFailure).length;
  const passed = statuses.filter((status) => status === "pass").length;
  const whole = runs.every(isWhole);
  const everywhere = runs.length > 1 ? " in every run" : "";
  if (failing > 0)
    return ["fail", `${failing} failing, ${passed} passing${everywhere}${whole ? "" : " (partial run)"}`];
  if (whole && passed === corpus.fixtures) return ["pass", `All ${passed} pass${everywhere}`];
  return [
    "skip",
    `${passed} of ${corpus.fixtures} pass${everywhere}; the rest were ${whole ? "skipped" : "not all run"}`,
  ];
}

function score({ runs }: Site, run: Report): Html {
  const statuses = run.results.map(({ status }) => status);
  const [passed, skipped] = ["pass", "skip"].map((wanted) => statuses.filter((status) => status === wanted).length);
  const failed = statuses.filter(isFailure).length;
  const tone = failed > 0 ? "fail" : isWhole(run) && !skipped ? "pass" : "skip";
  const notes = [
    failed && `${failed} failed`,
    skipped && `${skipped} skipped`,
    !isWhole(run) && "partial run",
    `stage ${run.comparison_stage}`,
    !run.timezone.proven && "zone not proven",
  ];
  const target = `#run=${runs.findIndex(({ report }) => report === run) + 1}${failed ? "&status=fail" : ""}`;
  return html`<a class="score ${tone}" href="${target}"><b>${passed}</b>/${run.corpus.fixtures} <small>${notes.filter(Boolean).join(", ")}</small></a>`;
}

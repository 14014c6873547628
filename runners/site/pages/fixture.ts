import type { FixtureMeta } from "../../../bindings/typescript/index.ts";
import { expectsError } from "../../corpus/fixture.ts";
import { groupBy } from "../../group-by.ts";
import { wantedWords } from "../../verdict.ts";
import { type Content, type Html, html } from "../html.ts";
import { type Entry, isFailure, runName, type Site, statusOf } from "../model.ts";
import type { Book, Workbooks } from "../workbooks.ts";
import { failure } from "./failure.ts";
import { GRID_LEGEND, grid } from "./grid.ts";
import { page } from "./layout.ts";
import { STATUS_MARKS, STATUS_WORDS } from "./matrix.ts";
import { prose } from "./prose.ts";
import { keyword, ruleKeyword, searchLink, topicsOf } from "./search.ts";

export function fixturePage(site: Site, entry: Entry, workbooks: Workbooks | undefined): string {
  const meta = entry.fixture?.meta;
  const at = site.entries.indexOf(entry);
  const neighbour = (other: Entry | undefined, rel: string) =>
    other && html`<a rel="${rel}" href="../${other.page}">${other.name}</a>`;
  const tags = meta?.tags
    .filter((tag) => tag !== entry.level)
    .map((tag) => html` <a href="../${searchLink(keyword("tag", tag))}"><i>${tag}</i></a>`);
  const body = html`<h1 class="name">${entry.name}</h1>
    ${meta && html`<p class="lede">${meta.description}</p>`}
    <p class="tags"><i>${entry.level}</i> <i>stage ${entry.stage}</i>${tags}</p>
    ${outcomes(site, entry, workbooks?.expected ?? [])}
    ${meta && workbooks ? definition(meta, workbooks) : !entry.fixture && NO_CORPUS}
    ${GRID_LEGEND}
    ${topicsOf(entry).length > 0 && html`<h2>Rules</h2>${topicsOf(entry).map((id) => rule(site, id))}`}
    <nav class="neighbours">${neighbour(site.entries[at - 1], "prev")}${neighbour(site.entries[at + 1], "next")}</nav>`;
  return page(site, entry.page, entry.name, body);
}

const NO_CORPUS = html`<p class="note">This site was published without its corpus, so the template, data and expected
  output are not shown. Publish it again with <code>--fixture-dir</code>.</p>`;

/** Runs that came out alike are shown once, failures first. */
function outcomes(site: Site, entry: Entry, expected: Book[]): Content {
  const failed = ({ report }: Site["runs"][number]) => Number(isFailure(statusOf(entry, report)));
  const alike = groupBy(
    site.runs.toSorted((a, b) => failed(b) - failed(a)),
    ({ report }) => JSON.stringify({ ...entry.results.get(report), duration_ms: 0 }),
  );
  return [...alike.values()].map((runs) => {
    const result = runs[0] && entry.results.get(runs[0].report);
    const status = result?.status ?? "absent";
    const names = [...groupBy(runs, ({ implementation }) => implementation)].map(([{ label, runs: all }, own]) => {
      const listed = own.map(({ report }) => runName(report)).join(", ");
      return html`<span><b>${label}</b> ${own.length === all.length && all.length > 1 ? `all ${all.length} runs` : listed}</span> `;
    });
    return html`<section class="outcome is-${status}">
      <h2><b class="${status}">${STATUS_MARKS[status]} ${STATUS_WORDS[status]}${result?.known_failure && " (known)"}</b> ${names}</h2>
      ${result?.skip_reason && html`<p>${result.skip_reason}</p>`}
      ${result && isFailure(status) && failure(result, expected)}</section>`;
  });
}

function definition(meta: FixtureMeta, { template, data, expected }: Workbooks): Html {
  const inputs = meta.inputs?.map(({ name, value }): Fact => [`Input ${name}`, value]) ?? [];
  const expectations: Fact[] = [
    ["Error code", meta.expected_error_code],
    ["Error message holds", wantedWords(meta)],
    ...(meta.expected_warnings ?? []).map((part): Fact => ["Warning holds", part]),
    ...(meta.dynamic_cells ?? []).map(
      ({ sheet, cell, format }): Fact => [`Today's UTC date in ${sheet}!${cell}`, format],
    ),
    ["Files, in order", meta.expected_files?.join("\n")],
  ];
  const none = expected.length === 0 && !expectsError(meta) && !meta.expected_dynamic;
  return html`<div class="definition"><section><h2>Template</h2>${book(template, true)}</section>
    <section><h2>Data</h2>${facts(inputs)}${book(data)}</section>
    <section><h2>Expected</h2>${facts(expectations)}${none && html`<p class="note">No files.</p>`}${expected.map((each) => book(each))}
    ${meta.comparison_stage === 2 && html`<p class="note">Stage 2 compares the whole package too, which the grids do not show.</p>`}
    </section></div>`;
}

type Fact = [label: string, value: string | undefined];

function facts(all: Fact[]): Content {
  const rows = all.flatMap(([label, value]) => (value ? html`<dt>${label}<dd><code>${value}</code>` : []));
  return rows.length > 0 && html`<dl>${rows}</dl>`;
}

function book({ name: file, sheets, problem }: Book, template = false): Html {
  if (problem) return html`<p class="note">Not a workbook that the judge can read: ${problem}</p>`;
  const figures = sheets.map(({ name, hidden, cells }) => {
    const caption = html`${file && `${file} › `}${name}${hidden && html` <i>hidden</i>`}`;
    return html`<figure><figcaption>${caption}</figcaption>${grid(cells, { template })}</figure>`;
  });
  return html`<div class="book">${figures}</div>`;
}

function rule({ rules }: Site, id: string): Html {
  const text = rules.get(id)?.text;
  return html`<article class="rule"><h3><a href="../${searchLink(ruleKeyword(id))}">${id}</a></h3>${text && prose(text)}</article>`;
}

// The evidence behind the results: each report, what it ran, and the command that repeats it.
import { isRepeatable, repeatCommand } from "../../report/commands.ts";
import { modeText, originOf } from "../../report/describe.ts";
import { type Html, html } from "../html.ts";
import { type Run, runName, type Site } from "../model.ts";
import { page } from "./layout.ts";

export function reportsPage(site: Site): string {
  const sections = site.implementations.map((implementation) => {
    const runs = site.runs.filter((run) => run.implementation === implementation);
    return html`<h2>${implementation.name} <small>${implementation.version}</small></h2><ul class="boxes">${runs.map(entry)}</ul>`;
  });
  const body = html`<h1>Reports</h1>
    <p class="lede">These results are self-reported: whoever published this site ran the kit, and nobody else has checked
    them. To check one, run its command in the implementation's own folder. The corpus must have the digest below.</p>
    ${sections}`;
  return page(site, "reports.html", "Reports", body);
}

function entry({ report, file }: Run): Html {
  const { ci_run, port, started_at } = report;
  const otherwise = port
    ? html`It has no command: the port's own program calls <code>runConformance</code>.`
    : "This report is of version 1, which does not record the command.";
  return html`<li><h3>${runName(report)} <small>${started_at.slice(0, 10)}</small></h3>
    <p>What was run: ${originOf(report)}. Mode: ${modeText(report)}.</p>
    ${isRepeatable(report) ? html`<code class="command">${repeatCommand(report)}</code>` : html`<p>${otherwise}</p>`}
    <p><a href="${file}">JSON report</a>${ci_run && html` · <a href="${ci_run.url}">CI run</a> of commit <code>${ci_run.commit.slice(0, 12)}</code>`}</p>`;
}

import { groupBy } from "../../group-by.ts";
import { rerunCommand } from "../../report/commands.ts";
import { type FailureGroup, firstReason, groupFailures, headingOf } from "../../report/groups.ts";
import { counted } from "../../report/printable.ts";
import { hasFailed } from "../../report/summary.ts";
import { type Content, type Html, html } from "../html.ts";
import { pageOf, type Run, runName, type Site } from "../model.ts";

const OPEN_GROUPS = 5;

/** Each implementation's failures by likely cause. Runs that fail the same fixtures are shown once. */
export function causes({ implementations, runs }: Site): Content {
  return implementations.map((implementation) => {
    const own = runs.filter((run) => run.implementation === implementation);
    const failures = ({ report }: Run) => report.results.filter(hasFailed).map(({ fixture }) => fixture);
    return [...groupBy(own, (run) => failures(run).join("/")).values()].map((alike) => {
      const [run] = alike;
      if (!run || failures(run).length === 0) return undefined;
      const where = alike.length < own.length ? ` on ${alike.map(({ report }) => runName(report)).join(", ")}` : "";
      const groups = groupFailures(run.report).map((group) => item(run, group));
      const rest = groups.slice(OPEN_GROUPS);
      return html`<section class="causes"><h2>Failures by likely cause <small>${implementation.label}${where}</small></h2>
        <ul class="boxes">${groups.slice(0, OPEN_GROUPS)}</ul>
        ${rest.length > 0 && html`<details><summary>${counted(rest.length, "more group")}</summary><ul class="boxes">${rest}</ul></details>`}
        </section>`;
    });
  });
}

function item({ report }: Run, group: FailureGroup): Html {
  const link = ({ fixture }: FailureGroup["simplest"]) => html`<a href="${pageOf(fixture)}">${fixture}</a> `;
  const others = group.results.filter((result) => result !== group.simplest);
  return html`<li><h3>${headingOf(group)}</h3>
    <p>Simplest: ${link(group.simplest)}</p><p class="note">${firstReason(group)}</p>
    <code class="command">${rerunCommand(report, group.results)}</code>
    ${others.length > 0 && html`<details><summary>${counted(others.length, "other")}</summary><p class="names">${others.map(link)}</p></details>`}`;
}

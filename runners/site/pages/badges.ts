import { badgesOf } from "../badges.ts";
import { html } from "../html.ts";
import type { Site } from "../model.ts";
import { page } from "./layout.ts";
import { TERMS } from "./terms.ts";

export function badgesPage(site: Site): string {
  const sections = site.implementations.map((implementation) => {
    const rows = badgesOf(site, implementation).map(
      ({ path, label, message }) => html`<li><img src="${path}.svg" alt="${label}: ${message}" height="20">
        <code>[![XTL conformance](SITE/${path}.svg)](SITE/)</code>
        <span><a href="${path}.svg">SVG</a> · <a href="${path}.json">JSON</a></span>`,
    );
    return html`<h2>${implementation.name} <small>${implementation.version}</small></h2><ul class="badge-list">${rows}</ul>`;
  });
  const body = html`<h1>Badges</h1>
    <p class="lede">A badge counts the fixtures of one level, up to one stage, that passed in every run. It is green only
    if all of them passed and no run left any out. Results are <a href="reports.html">self-reported</a>. Copy the Markdown and put this site's address for
    <code>SITE</code>, or give the JSON file's address to a shields.io endpoint badge.</p>
    ${TERMS}
    ${sections}`;
  return page(site, "badges.html", "Badges", body);
}

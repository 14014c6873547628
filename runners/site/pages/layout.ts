import { type Content, html } from "../html.ts";
import type { Site } from "../model.ts";

const TABS = {
  "index.html": "Results",
  "rules.html": "Rules",
  "badges.html": "Badges",
  "reports.html": "Reports",
  "specification.html": "Spec",
};

// Everything is escaped already. The policy is a second guard, and keeps the site from reaching the network.
const POLICY = "default-src 'none'; style-src 'self' file:; script-src 'self' file:; img-src 'self' file: data:";

export function page({ corpus }: Site, path: string, title: string, body: Content): string {
  const root = path.includes("/") ? "../" : "";
  const tabs = Object.entries(TABS).map(
    ([target, name]) => html`<a href="${root}${target}"${target === path && html` aria-current="page"`}>${name}</a>`,
  );
  return html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <title>${title} · XTL conformance</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="${root}assets/site.css">
    <link rel="stylesheet" href="${root}assets/${root ? "fixture" : "results"}.css">
    ${!root && html`<link rel="stylesheet" href="assets/text.css"><script src="assets/filter.js" defer></script>`}
    <header><a class="brand" href="${root}index.html"><b>XTL</b> <span>conformance</span></a><nav class="tabs">${tabs}</nav></header>
    <main>${body}</main>
    <footer>Corpus ${corpus.name} (${corpus.version}), digest <code>${corpus.digest}</code></footer>
    </html>\n`.markup;
}

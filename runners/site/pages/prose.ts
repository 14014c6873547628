// The little Markdown that rules use. Links keep their words only, since they lead to files that the site does not hold.
import { type Content, html } from "../html.ts";

export function inline(text: string): Content {
  return text.split(/(``.+?``|`[^`]+`|\*\*[^*`]+\*\*|\*\w[^*`]*\*|\[[^\]]+\]\([^)\s]+\))/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.startsWith("[")) return inline(piece.slice(1, piece.indexOf("](")));
    if (piece.startsWith("**")) return html`<b>${piece.slice(2, -2)}</b>`;
    if (piece.startsWith("*")) return html`<em>${piece.slice(1, -1)}</em>`;
    return html`<code>${piece.replace(/^`` ?| ?``$|^`|`$/g, "")}</code>`;
  });
}

export function prose(markdown: string): Content {
  return markdown.split(/^```.*\n([\s\S]*?)^```$/m).map((piece, index) => {
    if (index % 2 === 1) return html`<pre>${piece}</pre>`;
    return piece.split(/\n{2,}/).map((text) => block(text.trim()));
  });
}

function block(text: string): Content {
  const [, marks, heading] = /^(#+) (.*)$/.exec(text) ?? [];
  if (heading) return marks === "#" ? html`<h2>${inline(heading)}</h2>` : html`<h3>${inline(heading)}</h3>`;
  if (text.startsWith("|")) return table(text.split("\n"));
  const [opening, ...items] = text.split(/^(?:-|\d+\.) /m);
  const listed = items.map((item) => html`<li>${inline(item)}`);
  const list = /^1\. /m.test(text) ? html`<ol>${listed}</ol>` : html`<ul>${listed}</ul>`;
  return [opening && html`<p>${inline(opening)}</p>`, items.length > 0 && list];
}

function table([head = "", , ...lines]: string[]): Content {
  const cells = (line: string) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => inline(cell.trim().replaceAll("\\|", "|")));
  const rows = lines.map((line) => html`<tr>${cells(line).map((cell) => html`<td>${cell}`)}`);
  return html`<div class="scroll"><table class="plain"><tr>${cells(head).map((cell) => html`<th>${cell}`)}${rows}</table></div>`;
}

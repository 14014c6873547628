import type { Rule } from "./rules.ts";

/** Rules as Markdown, under the titles of their pages and sections. Links are relative to `spec/`. */
export function rulesPage(rules: readonly Rule[]): string {
  const blocks = rules.flatMap((rule, index) => {
    const previous = rules[index - 1];
    const opensPage = rule.file !== previous?.file;
    const opensSection = (opensPage || rule.section !== previous?.section) && rule.section !== rule.page;
    return [
      ...(opensPage ? [`## ${rule.page}`] : []),
      ...(opensSection ? [`### ${rule.section}`] : []),
      `**${rule.id}** (${rule.level}): ${withWholeLinks(rule.text, rule)}`,
    ];
  });
  return `${blocks.join("\n\n")}\n`;
}

/** What each extension says of strict mode, under the title of its page. */
export function differencesPage(rules: readonly Rule[]): string {
  const differing = rules.filter((rule) => strictParagraph(rule));
  const pages = [...new Set(differing.map(({ page }) => page))].map((page) => {
    const items = differing.filter((rule) => rule.page === page).map(difference);
    return [`### ${page}`, ...items].join("\n\n");
  });
  return `${pages.join("\n\n")}\n`;
}

export const strictParagraph = ({ text }: Rule): string | undefined =>
  /^In strict mode, .*?(?=\n\n|$(?!\n))/ms.exec(text)?.[0];

function difference(rule: Rule): string {
  const text = withWholeLinks(strictParagraph(rule) ?? "", rule).replaceAll("\n", "\n  ");
  return `- [\`${rule.id}\`](${rule.file}#${anchorOf(rule.section)}): ${text}`;
}

/** The fragment that GitHub gives a heading. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

const withWholeLinks = (text: string, { file }: Rule): string => text.replaceAll("](#", `](${file}#`);

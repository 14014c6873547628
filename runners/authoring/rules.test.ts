import { expect, it } from "vitest";
import { parseRules } from "./rules.ts";

it("reads a rule up to the next rule or heading, and nothing inside a code block", () => {
  const page = [
    "# Page",
    "**a.first** (core): One",
    "more.",
    "```",
    "# not a heading",
    "**a.quoted** (core): no",
    "```",
    "",
    "**a.second** (extension, by test): Two.",
    "## Next",
    "Prose.",
  ];
  const shared = { file: "page.md", page: "Page", section: "Page" };
  const text = ["One", ...page.slice(2, 7)].join("\n");
  expect(parseRules(page.join("\r\n"), "page.md")).toEqual([
    { ...shared, id: "a.first", level: "core", coveredBy: "fixture", line: 2, text },
    { ...shared, id: "a.second", level: "extension", coveredBy: "test", line: 9, text: "Two." },
  ]);
});

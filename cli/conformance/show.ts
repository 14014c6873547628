import { join, relative } from "node:path";
import { readRules } from "../../runners/authoring/rules.ts";
import { type Corpus, type Fixture, loadCorpus, type SoundFixture } from "../../runners/corpus/load.ts";
import { levelOf } from "../../runners/corpus/select.ts";
import { kitError, messageOf } from "../../runners/errors.ts";
import { parseFlags, usageError } from "../../runners/flags.ts";
import { openFile } from "../../runners/judge/open-file.ts";
import { gridText } from "../../runners/report/grid-text.ts";
import { print } from "../../runners/report/output.ts";
import { indented, oneLine, table } from "../../runners/report/printable.ts";
import { formFor } from "../../runners/verdict.ts";

const HELP = `Usage: xtl conformance show FIXTURE [--fixture-dir=DIR]

Prints a fixture: what it checks, the text of its rules, and its template, data and expected grids.
FIXTURE is its name, its number, or a part of its name that no other has. In a grid, text is in quotes.`;

export async function run(args: string[]): Promise<number> {
  const parsed = parseFlags(args, { "fixture-dir": { type: "string" } }, HELP);
  if (!parsed) return 0;
  const [wanted, ...extra] = parsed.positionals;
  if (!wanted || extra.length > 0) throw usageError("show takes one fixture; see --help");
  const fixture = find(loadCorpus(parsed.values["fixture-dir"]), wanted.replace(/\/$/, "").replace(/.*\//, ""));
  if ("problem" in fixture) throw kitError("xl3/corpus/invalid", `${fixture.name}: ${fixture.problem}`);

  const workbooks = ["template.xlsx", "data.xlsx"].map((file) => join(fixture.dir, file));
  const grids = await Promise.all(
    [...workbooks, ...fixture.expected.map(({ path }) => path)].map((path) => gridsOf(fixture, path)),
  );
  await print(`${[heading(fixture), ...rulesOf(fixture), ...grids.flat()].join("\n\n")}\n`);
  return 0;
}

function find({ fixtures }: Corpus, wanted: string): Fixture {
  const tests = [
    (name: string) => name === wanted || name.replace(/^\d+-/, "") === wanted,
    (name: string) => /^\d+$/.test(wanted) && Number.parseInt(name, 10) === Number(wanted),
    (name: string) => name.includes(wanted),
  ];
  const matches =
    tests.map((test) => fixtures.filter(({ name }) => test(name))).find((found) => found.length > 0) ?? [];
  if (matches[0] && matches.length === 1) return matches[0];
  const names = matches.slice(0, 10).map(({ name }) => `\n  ${name}`);
  const problem =
    matches.length > 1
      ? `${matches.length} fixtures match "${wanted}":${names.join("")}`
      : `no fixture matches "${wanted}"; \`xtl conformance list\` shows them all`;
  throw kitError("xl3/corpus/invalid", problem);
}

function heading(fixture: SoundFixture): string {
  const { meta, expected } = fixture;
  const quoted = (texts: string[] | undefined) => texts?.map((text) => JSON.stringify(text)).join(", ");
  const expectsNothing =
    expected.length === 0 && !meta.expected_error && !meta.expected_error_code && !meta.dynamic_cells;
  const facts = {
    level: levelOf(fixture),
    stage: meta.comparison_stage === 2 ? `2, ${formFor(meta)} form` : "1",
    section: meta.spec_section,
    tags: meta.tags.join(", "),
    inputs: meta.inputs?.map(({ name, value }) => `${name}=${JSON.stringify(value)}`).join(", "),
    "expected code": meta.expected_error_code,
    "expected message": meta.expected_error,
    "expected warnings": quoted(meta.expected_warnings),
    "expected files": expectsNothing ? "none" : quoted(meta.expected_files),
    "today, in UTC": meta.dynamic_cells?.map(({ sheet, cell, format }) => `${sheet}!${cell} as ${format}`).join(", "),
    skipped: meta.skip_reason,
  };
  const rows = Object.entries(facts).flatMap(([name, value]) => (value ? [[name, oneLine(value)]] : []));
  return `${oneLine(fixture.name)}\n${oneLine(meta.description)}\n\n${table(rows)}`;
}

function rulesOf({ meta }: SoundFixture): string[] {
  const rules = readRules();
  return (meta.rules ?? []).map((id) => {
    const rule = rules.find((each) => each.id === id);
    return rule
      ? `Rule ${id} (spec/${rule.file})\n${indented(rule.text, "  ")}`
      : `Rule ${oneLine(id)} is not in this specification`;
  });
}

async function gridsOf({ dir }: SoundFixture, path: string): Promise<string[]> {
  const file = relative(dir, path);
  try {
    const { sheets } = await openFile(path);
    return sheets.map(
      ({ name, hidden, cells }) =>
        `${oneLine(`${file}, ${hidden ? "hidden " : ""}sheet ${name}`)}\n${indented(gridText(cells), "  ")}`,
    );
  } catch (error) {
    // Some fixtures give a broken file on purpose.
    return [oneLine(messageOf(error))];
  }
}

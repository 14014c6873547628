import type { CorpusInfo, FixtureResult, FixtureStatus, Level, Report } from "../../bindings/typescript/index.ts";
import type { Rule } from "../authoring/rules.ts";
import type { Fixture } from "../corpus/load.ts";
import { fileName } from "./file-name.ts";

/** `absent` is a fixture that a run left out. */
export type Status = FixtureStatus | "absent";

export interface Implementation {
  name: string;
  version: string;
  /** The name, with the version if the site shows more than one. */
  label: string;
  /** The folder of its badges. */
  folder: string;
  runs: Report[];
}

/** One fixture across all the runs. */
export interface Entry {
  name: string;
  page: string;
  level: Level;
  stage: number;
  rules: string[];
  /** Missing when the corpus that the reports ran is not at hand. */
  fixture: Fixture | undefined;
  results: Map<Report, FixtureResult>;
}

export interface Site {
  corpus: CorpusInfo;
  implementations: Implementation[];
  /** Every run, in the order of the columns. */
  runs: { implementation: Implementation; report: Report }[];
  entries: Entry[];
  rules: Map<string, Rule>;
}

export function arrange(corpus: CorpusInfo, reports: Report[], fixtures: Fixture[], rules: Rule[]): Site {
  const implementations = implementationsOf(reports);
  return {
    corpus,
    implementations,
    runs: implementations.flatMap((implementation) =>
      implementation.runs.map((report) => ({ implementation, report })),
    ),
    entries: entriesOf(reports, fixtures),
    rules: new Map(rules.map((rule) => [rule.id, rule])),
  };
}

function implementationsOf(reports: Report[]): Implementation[] {
  return [...groupBy(reports, ({ implementation }) => implementation)].flatMap(([name, all]) => {
    const versions = groupBy(all, ({ version }) => version);
    return [...versions].map(([version, runs]) => {
      const parts = versions.size > 1 ? [name, version] : [name];
      const byRuntime = [...groupBy(runs, runtimeOf).values()].flat();
      return { name, version, label: parts.join(" "), folder: parts.map(fileName).join("@"), runs: byRuntime };
    });
  });
}

function entriesOf(reports: Report[], fixtures: Fixture[]): Entry[] {
  const entries = new Map<string, Entry>();
  function add(
    name: string,
    facts: Partial<Pick<FixtureResult, "level" | "comparison_stage" | "rules">>,
    fixture?: Fixture,
  ) {
    const { level = "core", comparison_stage: stage = 1, rules = [] } = facts;
    const page = `fixtures/${fileName(name)}.html`;
    const entry: Entry = { name, page, level, stage, rules, fixture, results: new Map() };
    entries.set(name, entry);
    return entry;
  }
  for (const fixture of fixtures) add(fixture.name, fixture.meta ?? {}, fixture);
  for (const report of reports) {
    for (const result of report.results) {
      (entries.get(result.fixture) ?? add(result.fixture, result)).results.set(report, result);
    }
  }
  return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const statusOf = (entry: Entry, run: Report): Status => entry.results.get(run)?.status ?? "absent";

export const isFailure = (status: Status): boolean => status === "fail" || status === "error";

/** The status that speaks for several: a pass only if all are. */
export function worst(statuses: Status[]): Status {
  return (["fail", "error", "absent", "skip", "pass"] as const).find((status) => statuses.includes(status)) ?? "absent";
}

/** Whether a run has a result for every fixture. The results are counted too, since a report can be edited. */
export function isWhole({ complete, results, corpus }: Report): boolean {
  return complete && new Set(results.map(({ fixture }) => fixture)).size === corpus.fixtures;
}

export const runtimeOf = ({ runtime }: Report): string => `${runtime.name} ${runtime.version}`.trim();

export const runName = (run: Report): string => `${runtimeOf(run)} in ${run.timezone.name}`;

export function groupBy<T, Key>(items: T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

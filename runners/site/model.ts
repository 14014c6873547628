import type { CorpusInfo, FixtureResult, FixtureStatus, Level, Report } from "../../bindings/typescript/index.ts";
import type { Rule } from "../authoring/rules.ts";
import { byNumber, type Fixture } from "../corpus/load.ts";
import { groupBy } from "../group-by.ts";
import { subjectOf } from "../report/describe.ts";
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

export interface Run {
  implementation: Implementation;
  report: Report;
  /** Where the site keeps the report. */
  file: string;
}

export interface Site {
  corpus: CorpusInfo;
  implementations: Implementation[];
  /** Every run, in the order of the columns. */
  runs: Run[];
  entries: Entry[];
  rules: Map<string, Rule>;
}

export function arrange(corpus: CorpusInfo, reports: Report[], fixtures: Fixture[], rules: Rule[]): Site {
  const implementations = implementationsOf(reports);
  return {
    corpus,
    implementations,
    runs: implementations.flatMap((implementation) =>
      implementation.runs.map((report, at) => ({
        implementation,
        report,
        file: `reports/${implementation.folder}/${at + 1}.json`,
      })),
    ),
    entries: entriesOf(reports, fixtures),
    rules: new Map(rules.map((rule) => [rule.id, rule])),
  };
}

function implementationsOf(reports: Report[]): Implementation[] {
  return [...groupBy(reports, (report) => subjectOf(report).name)].flatMap(([name, all]) => {
    const versions = groupBy(all, (report) => subjectOf(report).version);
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
    const entry: Entry = { name, page: pageOf(name), level, stage, rules, fixture, results: new Map() };
    entries.set(name, entry);
    return entry;
  }
  for (const fixture of fixtures) add(fixture.name, fixture.meta ?? {}, fixture);
  for (const report of reports) {
    for (const result of report.results) {
      (entries.get(result.fixture) ?? add(result.fixture, result)).results.set(report, result);
    }
  }
  return [...entries.values()].sort((a, b) => byNumber(a.name, b.name));
}

export const pageOf = (fixture: string): string => `fixtures/${fileName(fixture)}.html`;

export const statusOf = (entry: Entry, run: Report): Status => entry.results.get(run)?.status ?? "absent";

export const isFailure = (status: Status): boolean => status === "fail" || status === "error";

/** The status that speaks for several: a pass only if all are. */
export function worst(statuses: Status[]): Status {
  return (["fail", "error", "absent", "skip", "pass"] as const).find((status) => statuses.includes(status)) ?? "absent";
}

export const runtimeOf = ({ runtime }: Report): string => `${runtime.name} ${runtime.version}`.trim();

export const runName = (run: Report): string => `${runtimeOf(run)} in ${run.timezone.name}`;

import { isDeepStrictEqual } from "node:util";
import type { Report } from "../../bindings/typescript/index.ts";
import { byNumber } from "../corpus/load.ts";
import { parseShard } from "../corpus/select.ts";
import { kitError } from "../errors.ts";
import { withResults } from "./summary.ts";

const refuse = (problem: string) => kitError("xl3/corpus/invalid", `cannot merge the reports: ${problem}`);

const shardOf = ({ selection }: Report) => parseShard(selection.shard ?? "1/1");

/** What all shards of one run have in common. */
function identityOf(report: Report) {
  const { implementation, version, comparison_stage, canonical_form, runtime, report_version, mode } = report;
  const { shard: _shard, left_out: _leftOut, ...selection } = report.selection;
  const run = { implementation, version, comparison_stage, canonical_form, runtime, selection, report_version, mode };
  // Not the command, whose paths may differ from one machine to the next.
  const port = [report.port?.kind, report.port?.kit_engine];
  return { ...run, port, corpus: report.corpus.digest, "number of shards": shardOf(report)?.count };
}

/** Joins the shards of a run into one report for each zone. Every shard must be there, once. */
export function mergeReports(reports: Report[]): Report[] {
  const zoneFirsts = reports.filter(
    (report, at) => reports.findIndex((other) => other.timezone.name === report.timezone.name) === at,
  );
  return zoneFirsts.map((first) => {
    const shards = reports.filter(({ timezone }) => timezone.name === first.timezone.name);
    const identity = identityOf(first);
    for (const shard of shards) {
      const other: Record<string, unknown> = identityOf(shard);
      const [key] = Object.entries(identity).find(([name, value]) => !isDeepStrictEqual(value, other[name])) ?? [];
      if (key) throw refuse(`they differ in ${key}, so they are not shards of one run`);
    }
    const count = identity["number of shards"] ?? 1;
    for (let index = 1; index <= count; index++) {
      const given = shards.filter((shard) => shardOf(shard)?.index === index).length;
      if (given !== 1)
        throw refuse(`shard ${index}/${count} in ${first.timezone.name} is ${given ? "given twice" : "missing"}`);
    }
    const results = shards.flatMap((shard) => shard.results).sort((a, b) => byNumber(a.fixture, b.fixture));
    const header = {
      ...first,
      started_at: shards.map(({ started_at }) => started_at).sort()[0] ?? first.started_at,
      timezone: (shards.find(({ timezone }) => !timezone.proven) ?? first).timezone,
      selection: { ...identity.selection, left_out: 0 },
    };
    return withResults(header, results);
  });
}

import type { Level, Selection } from "../../bindings/typescript/index.ts";
import { kitError } from "../errors.ts";
import type { Fixture } from "./fixture.ts";
import { fixturesNamed } from "./names.ts";

export type Narrowing = Omit<Selection, "left_out">;

export const levelOf = ({ meta }: Fixture): Level => meta?.level ?? "core";

/** `0.1` and `0.1.0` are one version. */
export const plainVersion = (version: string): string =>
  version.replace(/^(\d+\.\d+)\.0$/, "$1").replace(/^\d+$/, "$&.0");

/** Reads `2/5`. */
export function parseShard(shard: string): { index: number; count: number } | undefined {
  const [index = 0, count = 0] = /^[1-9]\d*\/[1-9]\d*$/.test(shard) ? shard.split("/").map(Number) : [];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

/** A fixture whose `meta.yaml` cannot be read may have any tag or level, so only its name can leave it out. */
export function selectFixtures(fixtures: Fixture[], narrowing: Narrowing): Fixture[] {
  const { filter, only, level, spec_version, shard = "1/1" } = narrowing;
  const named = only && new Set(only.flatMap((wanted) => fixturesNamed(fixtures, wanted)));
  const chosen = fixtures.filter((fixture) => {
    const { meta } = fixture;
    if (named && !named.has(fixture)) return false;
    if (!meta) return true;
    if (filter !== undefined && !meta.tags.includes(filter)) return false;
    if (level !== undefined && levelOf(fixture) !== level) return false;
    return spec_version === undefined || plainVersion(spec_version) === plainVersion(meta.spec_version);
  });
  if (chosen.length === 0) {
    const asked = Object.entries({ filter, only, level, "spec-version": spec_version }).filter(
      ([, value]) => value !== undefined,
    );
    const flags = asked.map(([flag, value]) => `--${flag}=${value}`).join(" ");
    throw kitError("xl3/corpus/invalid", `no fixture matches ${flags}; \`xtl conformance list\` shows them all`);
  }
  const part = parseShard(shard);
  if (!part) throw kitError("xl3/options/invalid", `a shard is i/n with i from 1 to n, not "${shard}"`);
  return chosen.filter((_, position) => position % part.count === part.index - 1);
}

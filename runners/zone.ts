import process from "node:process";
import type { ZoneInfo } from "../bindings/typescript/index.ts";
import { kitError } from "./errors.ts";

/** The zones under which XTL requires the corpus to pass. */
export const ZONES = ["UTC", "America/New_York", "Asia/Seoul"];

/** A winter and a summer instant, in seconds, so that daylight saving shows. */
export const ZONE_PROBES = [Date.UTC(2024, 0, 15) / 1000, Date.UTC(2024, 6, 15) / 1000];

/** The offsets that local dates really have in this process, in minutes east of UTC. */
export const localOffsets = (): number[] => ZONE_PROBES.map((probe) => 0 - new Date(probe * 1000).getTimezoneOffset());

/** The offsets that a zone should have, or undefined if there is no such zone. */
export function zoneOffsets(timeZone: string): number[] | undefined {
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return ZONE_PROBES.map((probe) => {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(probe * 1000)) ?? [];
      return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    });
  } catch {
    return undefined;
  }
}

export function currentZone(): string {
  const named = process.env.TZ;
  return named && zoneOffsets(named) ? named : (new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC");
}

/** Setting `TZ` proves nothing, since a runtime may ignore it. The offsets that the implementation saw do. */
export function proveZone(name: string, seen: number[] | undefined): ZoneInfo {
  return {
    name,
    proven: seen !== undefined && seen.join() === zoneOffsets(name)?.join(),
    ...(seen && { utc_offsets: seen }),
  };
}

/** Moves this process to a zone for the length of `action`. Node, Deno and Bun all follow a change of `TZ`. */
export async function inZone<Result>(zone: string, action: () => Promise<Result>): Promise<Result> {
  if (!zoneOffsets(zone))
    throw kitError("xl3/options/invalid", `"${zone}" is not a time zone; use a name such as Asia/Seoul`);
  const [before, wasSet] = [currentZone(), process.env.TZ !== undefined];
  process.env.TZ = zone;
  try {
    return await action();
  } finally {
    process.env.TZ = before;
    if (!wasSet) delete process.env.TZ;
  }
}

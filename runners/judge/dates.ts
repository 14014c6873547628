const DAY = 86_400_000;
const LAST_SERIAL = 2_958_466;

/** ISO 8601 in UTC, without the parts that are zero. */
const isoText = (instant: number): string => new Date(instant).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");

/** The date that a serial number stands for, or undefined for one that no calendar shows. */
export function serialDate(serial: number, date1904: boolean): string | undefined {
  if (Math.abs(serial) >= LAST_SERIAL) return undefined;
  const elapsed = Math.round(serial * DAY);
  if (date1904) return isoText(Date.UTC(1904, 0, 1) + elapsed);
  // Excel shows no negative serial as a date. LibreOffice counts them back from the same day as the later ones.
  if (serial >= 61 || serial < 0) return isoText(Date.UTC(1899, 11, 30) + elapsed);
  // The 1900 system counts a 29 February that never was. It keeps that name, so that no two serials read alike.
  if (serial >= 60) return isoText(Date.UTC(1899, 11, 30) + elapsed).replace("02-28", "02-29");
  return isoText(Date.UTC(1899, 11, 31) + elapsed);
}

/** Reads the value of a `t="d"` cell: a date, a time or both, in UTC unless it says otherwise. */
export function isoDate(text: string, date1904: boolean): string | undefined {
  const match = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d)?)?(\.\d+)?(Z|[+-]\d\d:\d\d)?$/.exec(text);
  if (!match || !(match[1] ?? match[2])) return undefined;
  const [, day = date1904 ? "1904-01-01" : "1899-12-31", time = "00:00", fraction = "0", zone = "Z"] = match;
  const instant = Date.parse(`${day}T${time}${zone}`) + Math.round(Number(fraction) * 1000);
  return Number.isNaN(instant) ? undefined : isoText(instant);
}

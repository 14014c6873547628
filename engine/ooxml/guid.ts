/** A GUID for the nth copy of something that has one. Derived, not random, so that output bytes repeat. */
export function derivedGuid(guid: string, copy: number, field: "sheet" | "row"): string {
  const [at, digits] = field === "sheet" ? [1, 8] : [29, 8];
  const number = (Number.parseInt(guid.slice(at, at + digits), 16) + copy) % 16 ** digits;
  if (Number.isNaN(number)) return guid;
  return guid.slice(0, at) + number.toString(16).toUpperCase().padStart(digits, "0") + guid.slice(at + digits);
}

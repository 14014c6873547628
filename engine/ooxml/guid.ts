/** A GUID for the nth copy of something that has one. Derived, not random, so that output bytes repeat. */
export function derivedGuid(guid: string, copy: number, field: "sheet" | "row"): string {
  const [at, digits] = field === "sheet" ? [1, 8] : [29, 8];
  // Some writers number their GUIDs in sequence, so each copy takes a long, odd stride.
  const number =
    (Number.parseInt(guid.slice(at, at + digits), 16) + (Math.imul(copy, 0x9e3779b1) >>> 0)) % 16 ** digits;
  if (Number.isNaN(number)) return guid;
  return guid.slice(0, at) + number.toString(16).toUpperCase().padStart(digits, "0") + guid.slice(at + digits);
}

/** One prefix for each namespace, transitional or strict. The vocabularies that head a part get none. */
const PREFIXES: [RegExp, string][] = [
  [/\/spreadsheetml\/(2006\/)?main$|\/package\/2006\/(relationships|content-types)$/, ""],
  [/\/officeDocument\/(2006\/)?(extended|custom)-?properties$|\/metadata\/core-properties$/i, ""],
  [/\/officeDocument\/(2006\/)?relationships$/, "r"],
  [/\/officeDocument\/(2006\/)?docPropsVTypes$/, "vt"],
  [/\/drawingml\/(2006\/)?main$/, "a"],
  [/\/drawingml\/(2006\/)?chart$/, "c"],
  [/\/drawingml\/(2006\/)?spreadsheetDrawing$/, "xdr"],
  [/\/markup-compatibility\/2006$/, "mc"],
  [/\/spreadsheetml\/2009\/9\/main$/, "x14"],
  [/\/spreadsheetml\/2009\/9\/ac$/, "x14ac"],
  [/\/spreadsheetml\/2010\/11\/main$/, "x15"],
  [/\/spreadsheetml\/2010\/11\/ac$/, "x15ac"],
  [/\/spreadsheetml\/20\d\d\/revision\d*$/, "xr"],
  [/\/office\/excel\/2006\/main$/, "xm"],
  [/\/office\/drawing\/2014\/main$/, "a16"],
  [/\/dc\/elements\/1\.1\/$/, "dc"],
  [/\/XML\/1998\/namespace$/, "xml"],
  [/^urn:schemas-microsoft-com:vml$/, "v"],
  [/^urn:schemas-microsoft-com:office:office$/, "o"],
  [/^urn:schemas-microsoft-com:office:excel$/, "x"],
  [/^http:\/\/schemas\.libreoffice\.org\//, "lo"],
];

const known = new Map<string, string>([["", ""]]);

/** A name that does not depend on the prefix that a writer chose. */
export function unifiedName(uri: string, local: string): string {
  let head = known.get(uri);
  if (head === undefined) {
    const prefix = PREFIXES.find(([pattern]) => pattern.test(uri))?.[1];
    head = prefix === undefined ? `{${uri}}` : prefix && `${prefix}:`;
    known.set(uri, head);
  }
  return head + local;
}

import { trim } from "./values.ts";

export interface Token {
  /** `unknown` is a character that starts no token; `end` follows the last one. */
  readonly kind: "text" | "bracket" | "number" | "name" | "symbol" | "unknown" | "end";
  /** Without its quotes or brackets. */
  readonly value: string;
  readonly at: number;
}

const tokenPattern = (nameCharacter: string, visible: string): RegExp =>
  new RegExp(
    [
      `"(?<text>[^"]*)"`,
      String.raw`\[(?<bracket>[^\]\r\n]*)\]`,
      // A source or an input may be called `2024`, so digits before a bracket or a letter are a name.
      String.raw`(?<number>\d+(?:\.\d+)?(?!${nameCharacter}|\[))`,
      `(?<name>${nameCharacter}+)`,
      "(?<symbol>[<>=!]=|[-+*/&<>=(),:!@])",
      `(?<unknown>${visible})`,
    ].join("|"),
    "gu",
  );

const ASCII_TOKEN = tokenPattern(String.raw`\w`, String.raw`\S`);
let anyToken: RegExp | undefined;

/** Unicode's classes take milliseconds to compile, which a small render feels, so they wait until a marker needs them. */
function patternFor(source: string): RegExp {
  if (/^[\t-~]*$/.test(source)) return ASCII_TOKEN;
  anyToken ??= tokenPattern(String.raw`[\p{L}\p{M}\p{N}_]`, String.raw`\P{White_Space}`);
  return anyToken;
}

/** The tokens of a marker's content, which starts at `offset` in its text. */
export function tokenize(source: string, offset: number): Token[] {
  const tokens = Array.from(source.matchAll(patternFor(source)), (match): Token => {
    const groups = Object.entries(match.groups ?? {}) as [Token["kind"], string | undefined][];
    const [kind = "unknown", raw = ""] = groups.find(([, text]) => text !== undefined) ?? [];
    const value = kind === "bracket" ? trim(raw) : kind === "symbol" && raw === "==" ? "=" : raw;
    return { kind, value, at: offset + match.index };
  });
  const end = offset + source.length;
  return [...tokens, { kind: "end", value: "", at: end }];
}

import { trim } from "./values.ts";

export interface Token {
  /** `unknown` is a character that starts no token; `end` follows the last one. */
  readonly kind: "text" | "bracket" | "number" | "name" | "symbol" | "unknown" | "end";
  /** Without its quotes or brackets. */
  readonly value: string;
  readonly at: number;
}

const NAME_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_]`;
const TOKEN = new RegExp(
  [
    `"(?<text>[^"]*)"`,
    String.raw`\[(?<bracket>[^\]\r\n]*)\]`,
    // A source or an input may be called `2024`, so digits before a bracket or a letter are a name.
    String.raw`(?<number>\d+(?:\.\d+)?(?!${NAME_CHARACTER}|\[))`,
    `(?<name>${NAME_CHARACTER}+)`,
    "(?<symbol>[<>=!]=|[-+*/&<>=(),:!@])",
    String.raw`(?<unknown>\P{White_Space})`,
  ].join("|"),
  "gu",
);

/** The tokens of a marker's content, which starts at `offset` in its text. */
export function tokenize(source: string, offset: number): Token[] {
  const tokens = Array.from(source.matchAll(TOKEN), (match): Token => {
    const groups = Object.entries(match.groups ?? {}) as [Token["kind"], string | undefined][];
    const [kind = "unknown", raw = ""] = groups.find(([, text]) => text !== undefined) ?? [];
    const value = kind === "bracket" ? trim(raw) : kind === "symbol" && raw === "==" ? "=" : raw;
    return { kind, value, at: offset + match.index };
  });
  const end = offset + source.length;
  return [...tokens, { kind: "end", value: "", at: end }];
}

import { kitError } from "../errors.ts";

export const isGlob = (text: string): boolean => /[*?[]/.test(text);

/** A pattern for a whole name, with `*`, `?`, `[a-c]` and `[!a-c]`. */
export function globPattern(glob: string): RegExp {
  const source = glob.replace(/\[!?[\w-]+\]|[^\w-]/g, (token) => {
    if (token.length > 1) return token.replace("[!", "[^");
    return token === "*" ? ".*" : token === "?" ? "." : `\\${token}`;
  });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    throw kitError("xl3/options/invalid", `"${glob}" is not a glob: a range in its brackets runs backward`);
  }
}

/** The items of a comma-separated list. */
export const listed = (text: string): string[] =>
  text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);

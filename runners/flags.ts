import { type ParseArgsConfig, parseArgs } from "node:util";
import { kitError, messageOf } from "./errors.ts";

export const usageError = (message: string): Error => kitError("xl3/cli/usage", message);

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

/** Parses a command line. For `--help` it prints `help` and gives undefined. No value is dropped for a later one. */
export function parseFlags<const Options extends Flags>(
  args: string[],
  options: Options,
  help: string,
): Parsed<Options> | undefined {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(help.trimEnd());
    return undefined;
  }
  // An unset shell variable leaves `--flag=`, which must not pass for the flag's default.
  const empty = args.find((arg) => /^--[\w-]+=$/.test(arg));
  if (empty) throw usageError(`${empty} needs a value`);
  try {
    const { tokens, ...parsed } = parseArgs({ args, options, allowPositionals: true, tokens: true });
    const given = new Map<string, string | undefined>();
    for (const token of tokens) {
      if (token.kind !== "option" || options[token.name]?.multiple) continue;
      const { name, value } = token;
      const earlier = given.get(name) ?? value;
      if (earlier !== value) throw new Error(`--${name} is given twice, as "${earlier}" and "${value}"; give it once`);
      given.set(name, value);
    }
    return parsed;
  } catch (error) {
    throw usageError(`${messageOf(error).replace(/\.? To specify a positional.*/s, "")}; see --help`);
  }
}

/** The value of a flag that takes one of a few words. */
export function oneOf<const Word extends string>(flag: string, value: string | undefined, words: readonly Word[]) {
  const word = words.find((each) => each === value);
  if (value !== undefined && !word) throw usageError(`--${flag} takes ${words.join(" or ")}, not "${value}"`);
  return word;
}

export const COMPARISON_FLAGS = {
  "comparison-stage": { type: "string" },
  "canonical-form": { type: "string" },
} as const;

export const stageOf = (value: string | undefined): 1 | 2 | undefined =>
  oneOf("comparison-stage", value, ["1", "2"]) && (value === "1" ? 1 : 2);

export const modeOf = (value: string | undefined) => oneOf("mode", value, ["strict", "default"]);

export const formOf = (value: string | undefined) => oneOf("canonical-form", value, ["published", "resolved"]);

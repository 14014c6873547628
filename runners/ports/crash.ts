// Tells a crash from an error that a port reports. A wrapper script turns a signal into a status, or hides it.
import { constants } from "node:os";

export interface Ending {
  code: number | null;
  signal: string | null;
}

const STATUSES: Record<number, string> = {
  101: "a panic",
  124: "a timeout",
  126: "a program that cannot be run",
  127: "a program that is missing",
};
const LAST_SIGNAL = 64;
const FIRST_WINDOWS_EXCEPTION = 0xc000_0000;

const SIGNAL_WORDS =
  "(?:Abort(?:ed| trap)|Segmentation fault|Bus error|Illegal instruction|Floating point exception|Killed)";
/** What sh and bash print when a signal ends one of their commands. */
const SHELL_NOTICE = new RegExp(
  `^(?:${SIGNAL_WORDS}(?: \\(core dumped\\)|: \\d+)?\\r?$|.*: line \\d+: +\\d+ ${SIGNAL_WORDS}.*)`,
  "m",
);
/** What Rust, Go and Python print as they give up. */
const PANIC =
  /^(?:thread '.*panicked at.*|(?:panic|fatal error): .*(?=\n(?:.*\n){0,5}goroutine \d+ )|Fatal Python error: .*)/m;

export const endingText = ({ code, signal }: Ending): string => (signal ? `signal ${signal}` : `code ${code}`);

/**
 * Why a process that has given its answer counts as crashed, if it does. `lastWords` is its standard error since then.
 * A panic may have been caught, so its words count only with a status other than 0.
 */
export function crashOf(ending: Ending, lastWords: string): string | undefined {
  const ended = `it ended with ${endingText(ending)}`;
  if (ending.code === null) return ended;
  const meaning = meaningOf(ending.code);
  if (meaning) return `${ended}, which stands for ${meaning}`;
  const [words] = SHELL_NOTICE.exec(lastWords) ?? (ending.code === 0 ? undefined : PANIC.exec(lastWords)) ?? [];
  return words && `${ended}, after ${JSON.stringify(words.trim())}`;
}

function meaningOf(code: number): string | undefined {
  if (code >= FIRST_WINDOWS_EXCEPTION && code < 0xd000_0000) return "an unhandled exception";
  if (code <= 128 || code > 128 + LAST_SIGNAL) return STATUSES[code];
  const [name = code - 128] = Object.entries(constants.signals).find(([, number]) => number === code - 128) ?? [];
  return `signal ${name}`;
}

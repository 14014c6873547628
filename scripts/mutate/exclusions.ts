/** As much of a Babel path as is needed here. */
interface Path {
  node: { type: string; value?: unknown; id?: Named; key?: Named };
  parent: { type: string };
  toString(): string;
}

interface Named {
  name?: string;
}

const declares = ({ node }: Path, ...names: string[]) => names.includes((node.id ?? node.key)?.name ?? "");

/** Code that no fixture can observe, whatever it holds, and why. docs/corpus.md lists the same. */
const EXCLUSIONS: Record<string, (path: Path) => boolean> = {
  "advice in messages": (path) => declares(path, "ADVICE", "advice", "form"),
  "doubts about CSV text": (path) =>
    declares(path, "demand", "passesOn", "resultColumns") ||
    (path.node.type === "IfStatement" && /^if [^;]*\.demand\([^;]*;\s*\}?$/.test(path.toString())) ||
    (path.parent.type === "CallExpression" && (path.node.value === "number" || path.node.value === "order")),
  "xtl check": (path) => declares(path, "isCoreFormat", "unclosed", "Faults"),
  "inputs that are not text": (path) => declares(path, "toScalar"),
};

/** A Stryker ignorer. */
export const exclusions = {
  shouldIgnore: (path: Path): string | undefined =>
    Object.keys(EXCLUSIONS).find((reason) => EXCLUSIONS[reason]?.(path)),
};

/** As much of a Babel path as is needed here. */
interface Path {
  node: Node;
  parent: Node;
}

interface Node {
  type: string;
  name?: string;
  id?: Node;
  key?: Node;
  callee?: Node;
  property?: Node;
  expression?: Node;
  consequent?: Node;
  alternate?: Node | null;
  body?: Node | Node[];
}

const declaredName = ({ id, key }: Node): string => (id ?? key)?.name ?? key?.id?.name ?? "";
const declares = ({ node }: Path, ...names: string[]) => names.includes(declaredName(node));
const calledName = (node?: Node): string => (node?.callee?.property ?? node?.callee)?.name ?? "";

/** Whether a statement does nothing but make such calls, whatever conditions and loops stand around them. */
function onlyCalls(name: RegExp, node: Node | undefined): boolean {
  const all = (nodes: (Node | undefined)[]) => nodes.length > 0 && nodes.every((each) => onlyCalls(name, each));
  if (node?.type === "ExpressionStatement") return name.test(calledName(node.expression));
  if (node?.type === "IfStatement") return all(node.alternate ? [node.consequent, node.alternate] : [node.consequent]);
  return (node?.type === "BlockStatement" || node?.type === "ForOfStatement") && all([node.body].flat());
}

const isText = ({ type }: Node) => type === "StringLiteral" || type === "TemplateLiteral";

/** Declarations that only decide whether `relyOn` is called. */
const FOR_THE_RECORD = [
  ...["relyOn", "noteMixture", "noteSizes", "noteSpelling", "unusedArguments"],
  ...["hasWords", "isOpenConcatenation", "NOT_STORED_AS_WRITTEN"],
];
const ADVICE = "advice to the user";
const ADVICE_FILES = ["engine/language/advice.ts", "engine/template/traps/"];

/**
 * Code that no fixture can observe, whatever it holds, and why. docs/corpus.md lists the same.
 * Whether `allows` or `forgive` is called is never excluded, since that decides what strict mode gives.
 */
const EXCLUSIONS: Record<string, (path: Path) => boolean> = {
  "the record of extensions": (path) =>
    onlyCalls(/^(relyOn|note(Mixture|Sizes|Spelling))$/, path.node) ||
    declares(path, ...FOR_THE_RECORD) ||
    (isText(path.node) && ["allows", "forgive"].includes(calledName(path.parent))),
  [ADVICE]: (path) =>
    onlyCalls(/^advise/, path.node) ||
    /^advise[A-Z]/.test(declaredName(path.node)) ||
    declares(path, "withLikelyMonths"),
  "remedies in messages": (path) => declares(path, "ADVICE", "advice", "form", "INSTEAD", "MISSPELT", "remedy"),
  "xtl check": (path) => declares(path, "unclosed"),
  "inputs that are not text": (path) => declares(path, "toScalar"),
};

/** Why a whole file is excluded, if it is. */
export const fileExclusion = (name: string): string | undefined =>
  ADVICE_FILES.some((prefix) => name.startsWith(prefix)) ? ADVICE : undefined;

/** A Stryker ignorer. */
export const exclusions = {
  shouldIgnore: (path: Path): string | undefined =>
    Object.keys(EXCLUSIONS).find((reason) => EXCLUSIONS[reason]?.(path)),
};

// As much of Babel's syntax trees as is needed here. Its own types are absent until the first run.
export interface Path {
  node: Node;
  parent: Node;
  scope: { getBinding(name: string): { referencePaths: Path[] } | undefined };
  /** This path and all that hold it. */
  getAncestry(): Path[];
  traverse(visitor: { enter(path: Path): void }): void;
}

export interface Node {
  type: string;
  name?: string;
  value?: unknown;
  id?: Node;
  key?: Node;
  left?: Node;
  callee?: Node;
  arguments?: Node[];
  object?: Node;
  property?: Node;
  expression?: Node;
  consequent?: Node;
  alternate?: Node | null;
  body?: Node | Node[];
  declarations?: Node[];
}

export const declaredName = ({ id, key }: Node): string => (id ?? key)?.name ?? key?.id?.name ?? "";

export const calledName = (node?: Node): string => (node?.callee?.property ?? node?.callee)?.name ?? "";

/** Ways through a kind of tree. None recurses, so depth is no limit. */
export interface Walker<Node> {
  /** Visits each node before its children. Where `visit` gives false, those are left out. */
  walk(roots: readonly Node[], visit: (node: Node) => unknown): void;
  /** Every node, in that order. */
  descendants(roots: readonly Node[]): Node[];
  contains(roots: readonly Node[], matches: (node: Node) => boolean): boolean;
}

export function walkerOf<Node>(childrenOf: (node: Node) => readonly Node[]): Walker<Node> {
  function walk(roots: readonly Node[], visit: (node: Node) => unknown): void {
    const pending = roots.toReversed();
    for (let node; (node = pending.pop());) {
      if (visit(node) === false) continue;
      const children = childrenOf(node);
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
    }
  }

  function descendants(roots: readonly Node[]): Node[] {
    const nodes: Node[] = [];
    walk(roots, (node) => nodes.push(node));
    return nodes;
  }

  function contains(roots: readonly Node[], matches: (node: Node) => boolean): boolean {
    let isFound = false;
    walk(roots, (node) => !(isFound ||= matches(node)));
    return isFound;
  }

  return { walk, descendants, contains };
}

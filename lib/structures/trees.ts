import { steps, STEPS_FOR_AN_ENTRY } from './budget.js';

/** Ways through a kind of tree. Only `gatherer` recurses, so a long chain is no limit. */
export interface Walker<Node> {
  /** Visits each node before its children. Where `visit` gives false, those are left out. */
  walk(roots: readonly Node[], visit: (node: Node) => unknown): void;
  /** Every node, in that order. */
  descendants(roots: readonly Node[]): Node[];
  contains(roots: readonly Node[], matches: (node: Node) => boolean): boolean;
  /**
   * Makes a function that gathers the facts of some trees. It remembers those of each nest, such
   * as a loop, so that asking at every level of a deep one does not walk it again and again.
   */
  gatherer<Fact>(
    factOf: (node: Node) => Fact | undefined,
    isNest: (node: Node) => boolean,
  ): (roots: readonly Node[]) => Set<Fact>;
}

export function walkerOf<Node extends object>(
  childrenOf: (node: Node) => readonly Node[],
): Walker<Node> {
  function walk(roots: readonly Node[], visit: (node: Node) => unknown): void {
    const pending = roots.toReversed();
    steps.spend(roots.length);
    for (let node; (node = pending.pop());) {
      if (visit(node) === false) continue;
      const children = childrenOf(node);
      steps.spend(children.length);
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

  function gatherer<Fact>(
    factOf: (node: Node) => Fact | undefined,
    isNest: (node: Node) => boolean,
  ): (roots: readonly Node[]) => Set<Fact> {
    const known = new WeakMap<Node, Set<Fact>>();
    return function gather(roots) {
      const facts = new Set<Fact>();
      walk(roots, (node) => {
        const own = factOf(node);
        if (own !== undefined) facts.add(own);
        if (!isNest(node)) return true;
        const inner = known.get(node) ?? gather(childrenOf(node));
        known.set(node, inner);
        steps.spend(inner.size * STEPS_FOR_AN_ENTRY);
        for (const fact of inner) facts.add(fact);
        return false;
      });
      return facts;
    };
  }

  return { walk, descendants, contains, gatherer };
}

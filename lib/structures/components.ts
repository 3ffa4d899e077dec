/**
 * Groups the nodes of a graph that can reach each other. A group comes after all that it leads to.
 * This is Tarjan's algorithm, with a stack of its own since paths can be long.
 */
export function stronglyConnected<Node>(
  roots: Iterable<Node>,
  successorsOf: (node: Node) => Iterable<Node>,
): Node[][] {
  const groups: Node[][] = [];
  const open: Node[] = [];
  /** For each node that has been met, the lowest place in `open` that it reaches. */
  const lowest = new Map<Node, number>();
  const path: { node: Node; place: number; unvisited: Node[] }[] = [];
  const reach = (node: Node, successor: Node): void => {
    lowest.set(node, Math.min(lowest.get(node) as number, lowest.get(successor) as number));
  };
  const enter = (node: Node): void => {
    lowest.set(node, open.length);
    path.push({ node, place: open.length, unvisited: [...successorsOf(node)] });
    open.push(node);
  };

  for (const root of roots) {
    if (!lowest.has(root)) enter(root);
    while (path.length > 0) {
      const { node, place, unvisited } = path[path.length - 1];
      const successor = unvisited.at(-1);
      if (successor && !lowest.has(successor)) enter(successor);
      else if (successor) reach(node, unvisited.pop() as Node);
      else {
        path.pop();
        if (lowest.get(node) !== place) continue;
        const group = open.splice(place);
        for (const member of group) lowest.set(member, Infinity);
        groups.push(group);
      }
    }
  }
  return groups;
}

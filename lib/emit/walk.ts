import { isLoop, isStatement, type Node, VISITOR_KEYS } from '@babel/types';

// A bundle copies all of Babel's exports for each file that imports any, so only this one does.
export { isLoop, isStatement };

/**
 * A node that it returns takes the visited one's place, and the walk goes on below that.
 * @param depth how many blocks are around the node
 */
type Visitor = (node: Node, parent: Node, depth: number) => Node | undefined;

type Fields = Record<string, Node | (Node | null)[] | null | undefined>;

/** Most nodes are these. The type of a name is never of interest to a walk. */
function isLeaf({ type }: Node): boolean {
  return type === 'Identifier' || type === 'NumericLiteral' || type === 'StringLiteral';
}

export function indents({ type }: Node): boolean {
  return type === 'BlockStatement' || type === 'SwitchCase';
}

/** Visits a tree from the top, with no recursion, so that depth is no limit. */
export function walk(root: Node, visit: Visitor): void {
  const pending = [root];
  const depths = [0];
  let depth = 0;
  const enter = (child: Node, parent: Node): Node => {
    const node = visit(child, parent, depth) ?? child;
    if (isLeaf(node)) return node;
    pending.push(node);
    depths.push(depth);
    return node;
  };
  for (let parent; (parent = pending.pop());) {
    const fields = parent as unknown as Fields;
    depth = (depths.pop() as number) + (indents(parent) ? 1 : 0);
    for (const key of VISITOR_KEYS[parent.type]) {
      const child = fields[key];
      if (Array.isArray(child)) {
        for (let index = 0; index < child.length; index++) {
          const item = child[index];
          const node = item && enter(item, parent);
          if (node !== item) child[index] = node;
        }
      } else if (child) {
        const node = enter(child, parent);
        if (node !== child) fields[key] = node;
      }
    }
  }
}

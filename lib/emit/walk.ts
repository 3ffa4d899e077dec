import { type Node, VISITOR_KEYS } from '@babel/types';

type Fields = Record<string, Node | (Node | null)[] | null | undefined>;

/**
 * Visits a tree from the top, with no recursion, so that depth is no limit. Where `visit` returns
 * a node, that takes the visited one's place, and the walk goes on below it.
 */
export function walk(root: Node, visit: (node: Node, parent: Node) => Node | undefined): void {
  const pending = [root];
  for (let parent; (parent = pending.pop());) {
    const fields = parent as unknown as Fields;
    for (const key of VISITOR_KEYS[parent.type]) {
      const child = fields[key];
      if (Array.isArray(child)) {
        for (let index = 0; index < child.length; index++) {
          const item = child[index];
          if (item) pending.push((child[index] = visit(item, parent) ?? item));
        }
      } else if (child) {
        pending.push((fields[key] = visit(child, parent) ?? child));
      }
    }
  }
}

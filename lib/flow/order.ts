// Graph walks. None recurses, since generated code has functions with thousands of labels.
import type { Block } from './graph.js';

/** Blocks in the order in which a depth-first search finishes them. */
export function postorder(roots: Iterable<Block>, next: (block: Block) => Block[]): Block[] {
  const finished: Block[] = [];
  const seen = new Set<Block>();
  const path: [Block, Block[]][] = [];
  const enter = (block: Block): void => {
    if (seen.has(block)) return;
    seen.add(block);
    path.push([block, next(block)]);
  };
  for (const root of roots) {
    enter(root);
    while (path.length > 0) {
      const [block, unvisited] = path[path.length - 1];
      const successor = unvisited.pop();
      if (successor) {
        enter(successor);
      } else {
        path.pop();
        finished.push(block);
      }
    }
  }
  return finished;
}

/** The reachable blocks, each before its successors except along the edges that close loops. */
export function reversePostorder(entry: Block): Block[] {
  const byRank = (block: Block): Block[] => block.successors().sort((a, b) => a.rank - b.rank);
  return postorder([entry], byRank).reverse();
}

export function predecessorsOf(blocks: Block[]): Map<Block, Block[]> {
  const predecessors = new Map<Block, Block[]>(blocks.map((block) => [block, []]));
  for (const block of blocks) {
    for (const successor of block.successors()) predecessors.get(successor)?.push(block);
  }
  return predecessors;
}

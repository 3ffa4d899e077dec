import { Multimap } from '../structures/multimap.js';
import type { Block } from './graph.js';

/**
 * The reachable blocks, each before its successors except along the edges that close loops. The
 * search does not recurse, since generated code has functions with thousands of labels.
 */
export function reversePostorder(entry: Block): Block[] {
  const finished: Block[] = [];
  const seen = new Set<Block>();
  const path: [Block, Block[]][] = [];
  const enter = (block: Block): void => {
    seen.add(block);
    path.push([block, block.successors().sort((a, b) => a.rank - b.rank)]);
  };

  enter(entry);
  while (path.length > 0) {
    const [block, unvisited] = path[path.length - 1];
    const successor = unvisited.pop();
    if (!successor) {
      path.pop();
      finished.push(block);
    } else if (!seen.has(successor)) enter(successor);
  }
  return finished.reverse();
}

export function predecessorsOf(blocks: Block[]): Multimap<Block, Block> {
  const predecessors = new Multimap<Block, Block>();
  for (const block of blocks) {
    for (const successor of block.successors()) predecessors.add(successor, block);
  }
  return predecessors;
}

import { append } from '../structures/collections.js';
import { Multimap } from '../structures/multimap.js';
import type { Block } from './graph.js';

/** `sort` is slow to start, and nearly every block has at most two successors. */
function byRank(blocks: Block[]): Block[] {
  if (blocks.length > 2) return blocks.sort((a, b) => a.rank - b.rank);
  return blocks.length === 2 && blocks[0].rank > blocks[1].rank ? blocks.reverse() : blocks;
}

/**
 * The reachable blocks, each before its successors except along the edges that close loops. The
 * search does not recurse, since generated code has functions with thousands of labels.
 */
export function reversePostorder(entry: Block): Block[] {
  const finished: Block[] = [];
  const path: Block[] = [];
  /** The successors that the blocks of the path have left to try, each block's above a gap. */
  const untried: (Block | undefined)[] = [entry];
  while (untried.length > 0) {
    const block = untried.pop();
    if (!block) finished.push(path.pop() as Block);
    else if (block.metBy !== finished) {
      block.metBy = finished;
      path.push(block);
      untried.push(undefined);
      append(untried, byRank(block.successors()));
    }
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

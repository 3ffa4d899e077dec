// Tidies a graph, so that its structured form has few labels and whole conditions.
import * as b from '../emit/builders.js';
import type { Block } from './graph.js';
import { reversePostorder } from './order.js';

const MOST_JOINED_TESTS = 8;

function onlyJumpOf({ body, exit }: Block): Block | undefined {
  return body.length === 0 && exit.kind === 'jump' ? exit.to : undefined;
}

/** Lets edges go past blocks that only jump. */
function threadJumps(blocks: Block[]): void {
  const destinations = new Map<Block, Block>();
  const destinationOf = (start: Block): Block => {
    if (!onlyJumpOf(start)) return start;
    const passed = new Set<Block>();
    let block = start;
    for (let next; (next = onlyJumpOf(block)) && !passed.has(block);) {
      passed.add(block);
      block = destinations.get(block) ?? next;
    }
    for (const each of passed) {
      destinations.set(each, block);
      block.label ??= each.label;
    }
    return block;
  };
  for (const block of blocks) block.redirect(destinationOf);
}

/** Joins `if a goto L; if b goto L` into one test, and likewise for the other three pairings. */
function joinTests(block: Block, isOnlyFrom: (block: Block) => boolean): boolean {
  const first = block.exit;
  if (first.kind !== 'branch' || first.to === first.otherwise) return false;
  for (const middle of [first.otherwise, first.to]) {
    const shared = middle === first.to ? first.otherwise : first.to;
    const second = middle.exit;
    if (middle.body.length > 0 || second.kind !== 'branch' || !isOnlyFrom(middle)) continue;
    if (second.to !== shared && second.otherwise !== shared) continue;
    const left = first.to === shared ? first.test : b.not(first.test);
    const right = second.to === shared ? second.test : b.not(second.test);
    const otherwise = second.to === shared ? second.otherwise : second.to;
    block.exit = { ...first, test: b.logical(left, '||', right), to: shared, otherwise };
    return true;
  }
  return false;
}

export function simplify(entry: Block): void {
  threadJumps(reversePostorder(entry));
  const blocks = reversePostorder(entry);
  const waysIn = new Map<Block, number>();
  for (const block of blocks) {
    for (const next of block.successors()) {
      if (next.body.length === 0) waysIn.set(next, (waysIn.get(next) ?? 0) + 1);
    }
  }
  const hasOneWayIn = (emptyBlock: Block): boolean => waysIn.get(emptyBlock) === 1;
  for (const block of blocks.reverse()) {
    for (let joins = 1; joins < MOST_JOINED_TESTS && joinTests(block, hasOneWayIn);) joins++;
  }
}

// Tidies a graph, so that its structured form has few labels and whole conditions.
import * as b from '../emit/builders.js';
import type { Block } from './graph.js';
import { reversePostorder } from './order.js';

/** Each join nests the condition one deeper. */
const MOST_JOINED_TESTS = 50;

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

/**
 * Joins `if a goto L; if b goto L` into one test, and likewise for the other three pairings.
 * Gives the block of the second test.
 */
function joinTests(block: Block, canJoin: (middle: Block) => boolean): Block | undefined {
  const first = block.exit;
  if (first.kind !== 'branch' || first.to === first.otherwise) return undefined;
  for (const middle of [first.otherwise, first.to]) {
    const shared = middle === first.to ? first.otherwise : first.to;
    const second = middle.exit;
    if (middle.body.length > 0 || second.kind !== 'branch' || !canJoin(middle)) continue;
    if (second.to !== shared && second.otherwise !== shared) continue;
    const left = first.to === shared ? first.test : b.not(first.test);
    const right = second.to === shared ? second.test : b.not(second.test);
    const otherwise = second.to === shared ? second.otherwise : second.to;
    block.exit = { ...first, test: b.logical(left, '||', right), to: shared, otherwise };
    return middle;
  }
  return undefined;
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
  const joined = new Map<Block, number>();
  const testsOf = (block: Block): number => joined.get(block) ?? 1;
  for (const block of blocks.reverse()) {
    const canJoin = (middle: Block): boolean =>
      waysIn.get(middle) === 1 && testsOf(block) + testsOf(middle) <= MOST_JOINED_TESTS;
    for (let middle; (middle = joinTests(block, canJoin));) {
      joined.set(block, testsOf(block) + testsOf(middle));
    }
  }
}

// Decides where each block of a reducible graph goes in the output, from its dominator tree and
// its loops, in the manner of Norman Ramsey's "Beyond Relooper".
import { append } from '../structures/collections.js';
import { DEEPEST_LOOPS, NestsTooDeeply } from './depth.js';
import type { Block } from './graph.js';
import { reversePostorder } from './order.js';

/** An exit of at most this many statements may stay inside its loop, as in `{ f(); return; }`. */
const LIGHT_EXIT = 4;

export class Place {
  readonly forwardSources: Place[] = [];
  readonly latches: Place[] = [];
  dominator: Place = this;
  /** In the tree of dominators. */
  depth = 0;
  /** One higher up that tree. Leaps come in doubling lengths, so that any climb takes few. */
  leap: Place = this;
  /** The head of the innermost loop around it, which for a head is the next loop out. */
  loop?: Place;
  /** The size of all the code that it dominates. */
  weight = 0;
  /** It is written where its only source jumps to it. */
  isInline = false;
  /** What is written after its own code, inside its loop if it heads one. */
  readonly followers: Place[] = [];
  /** What is written after the loop that it heads. */
  readonly afterLoop: Place[] = [];
  /** The blocks just outside that loop that have one source only. */
  readonly inlineExits: Place[] = [];

  constructor(
    readonly block: Block,
    readonly index: number,
  ) {}

  putUnder(dominator: Place): void {
    const { leap } = dominator;
    const hasTwoAlike = dominator.depth - leap.depth === leap.depth - leap.leap.depth;
    this.dominator = dominator;
    this.depth = dominator.depth + 1;
    this.leap = hasTwoAlike ? leap.leap : dominator;
  }

  /** Its dominator at a depth, which may be its own. */
  above(depth: number): Place {
    if (this.depth <= depth) return this;
    return (this.leap.depth >= depth ? this.leap : this.dominator).above(depth);
  }

  get isLoopHead(): boolean {
    return this.latches.length > 0;
  }
}

function commonDominator(first: Place, second: Place): Place {
  let a = first.above(second.depth);
  let b = second.above(first.depth);
  while (a !== b) {
    const canLeap = a.leap !== b.leap;
    a = canLeap ? a.leap : a.dominator;
    b = canLeap ? b.leap : b.dominator;
  }
  return a;
}

/** Marks the blocks of a loop. Says no where the loop can be entered past its head. */
function claimLoop(head: Place): boolean {
  const pending = [...head.latches];
  for (let place; (place = pending.pop());) {
    for (let depth = 0; place.loop; depth++) {
      if (depth > DEEPEST_LOOPS) throw new NestsTooDeeply();
      place = place.loop;
    }
    if (place === head) continue;
    if (place.index < head.index) return false;
    place.loop = head;
    append(pending, place.forwardSources);
  }
  return true;
}

/** Of the exits that could stay inside a loop, these read better after it. */
function mainExits(head: Place, exits: Place[]): Place[] {
  const heaviest = exits.reduce((a, b) => (b.weight >= a.weight ? b : a));
  const isTest = (exit: Place): boolean => exit.dominator === head && head.block.body.length === 0;
  const chosen = exits.filter((exit) => isTest(exit) || exit.weight > LIGHT_EXIT);
  return chosen.length > 0 || head.afterLoop.length > 0 ? chosen : [heaviest];
}

/** The outermost loop that holds its dominator, but not the place itself. */
function loopLeftBy({ dominator, loop }: Place): Place | undefined {
  let left: Place | undefined;
  let head = dominator.isLoopHead ? dominator : dominator.loop;
  for (let depth = 0; head && head !== loop; head = head.loop) {
    if (++depth > DEEPEST_LOOPS) throw new NestsTooDeeply();
    left = head;
  }
  return left;
}

function assignPlaces(places: Place[]): void {
  for (const place of places) {
    const left = loopLeftBy(place);
    place.isInline = place.forwardSources.length === 1;
    if (!place.isInline) (left?.afterLoop ?? place.dominator.followers).push(place);
    else left?.inlineExits.push(place);
  }
  for (const head of places.filter(({ inlineExits }) => inlineExits.length > 0)) {
    for (const exit of mainExits(head, head.inlineExits)) {
      exit.isInline = false;
      head.afterLoop.push(exit);
    }
    head.afterLoop.sort((a, b) => a.index - b.index);
  }
}

/** Gives each reachable block but `end` its place; undefined where the graph is irreducible. */
export function nest(entry: Block, end: Block): Map<Block, Place> | undefined {
  const blocks = reversePostorder(entry).filter((block) => block !== end);
  const places = blocks.map((block, index) => new Place(block, index));
  const byBlock = new Map<Block, Place>();
  for (const place of places) byBlock.set(place.block, place);
  for (const from of places) {
    if (from.index > 0) from.putUnder(from.forwardSources.reduce(commonDominator));
    for (const block of from.block.successors()) {
      const to = byBlock.get(block);
      if (to) (to.index > from.index ? to.forwardSources : to.latches).push(from);
    }
  }
  for (const place of places.slice(1).reverse()) {
    if (!claimLoop(place)) return undefined;
    place.weight += place.block.body.length + (place.block.exit.kind === 'branch' ? 1 : 0);
    place.dominator.weight += place.weight;
  }
  assignPlaces(places.slice(1));
  return byBlock;
}

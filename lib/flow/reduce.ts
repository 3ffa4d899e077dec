// A JavaScript loop has one way in. A cycle with several gets a new head that dispatches to them.
import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import { stronglyConnected } from '../structures/components.js';
import { DEEPEST_LOOPS, NestsTooDeeply } from './depth.js';
import { Block } from './graph.js';
import { predecessorsOf, reversePostorder } from './order.js';

/** Each loop around a block visits it once more. A tangle is given up early, and a huge one earlier. */
function mostVisits(blocks: number): number {
  return Math.min(1000 + 10 * blocks, 100_000 + 3 * blocks);
}

/** Only the cycles of several blocks, and only along edges that stay within the region. */
function cyclesIn(region: Block[]): Set<Block>[] {
  const members = new Set(region);
  const successorsOf = (block: Block): Block[] =>
    block.successors().filter((each) => members.has(each));
  return stronglyConnected(region, successorsOf)
    .filter(({ length }) => length > 1)
    .reverse()
    .map((cycle) => new Set(cycle));
}

export function makeReducible(entry: Block, selector: () => t.Identifier): void {
  const blocks = reversePostorder(entry);
  const order = new Map(blocks.map((block, index) => [block, index]));
  const predecessors = predecessorsOf(blocks);

  let visitsLeft = mostVisits(blocks.length);
  const isForward = (from: Block, to: Block): boolean =>
    (order.get(from) ?? 0) < (order.get(to) ?? 0);

  /** Edges that run forward inside the cycle stay direct: they close no loop. */
  const addDispatcher = (cycle: Set<Block>, entrances: Block[]): void => {
    const dispatcher = new Block('dispatch');
    const cases = entrances.map((to, index) => ({ test: b.number(index), to }));
    dispatcher.rank = entrances[0].rank;
    dispatcher.exit = {
      kind: 'switch',
      value: selector(),
      cases: cases.slice(1),
      otherwise: entrances[0],
    };
    // A `switch` may lead to very many entrances, and is redirected to all of them at once.
    const detours = new Map<Block, Map<Block, Block>>();
    for (const { test, to } of cases) {
      const staysDirect = (from: Block): boolean => cycle.has(from) && isForward(from, to);
      for (const from of predecessors.at(to).filter((each) => !staysDirect(each))) {
        const setter = new Block();
        setter.body = [b.statement(b.assign(selector(), test))];
        setter.exit = { kind: 'jump', to: dispatcher };
        setter.rank = from.rank;
        detours.set(from, (detours.get(from) ?? new Map<Block, Block>()).set(to, setter));
      }
      predecessors.set(to, [dispatcher, ...predecessors.at(to).filter(staysDirect)]);
    }
    for (const [from, setters] of detours) {
      if (from.exit.kind === 'switch') visitsLeft -= from.exit.cases.length;
      from.redirect((to) => setters.get(to) ?? to);
    }
  };

  const reduce = (region: Block[], depth: number): void => {
    visitsLeft -= region.length;
    if (depth > DEEPEST_LOOPS || visitsLeft < 0) throw new NestsTooDeeply();
    for (const cycle of cyclesIn(region)) {
      const members = [...cycle].sort((x, y) => (isForward(x, y) ? -1 : 1));
      const entrances = members.filter((block) =>
        predecessors.at(block).some((from) => !cycle.has(from)),
      );
      if (entrances.length > 1) addDispatcher(cycle, entrances);
      reduce(members.slice(1), depth + 1);
    }
  };
  reduce(blocks, 0);
}

// A JavaScript loop has one way in. A cycle with several gets a new head that dispatches to them.
import type * as t from '@babel/types';
import * as b from '../emit/builders.js';
import { DEEPEST_LOOPS, NestsTooDeeply } from './depth.js';
import { Block } from './graph.js';
import { postorder, predecessorsOf, reversePostorder } from './order.js';

/** Kosaraju's algorithm, within a region. Only components of several blocks are given. */
function cyclesIn(region: Block[], predecessors: Map<Block, Block[]>): Set<Block>[] {
  const unassigned = new Set(region);
  const within = (blocks: Block[] = []): Block[] => blocks.filter((each) => unassigned.has(each));
  const cycles: Set<Block>[] = [];
  for (const root of postorder(region, (block) => within(block.successors())).reverse()) {
    if (!unassigned.has(root)) continue;
    const component = postorder([root], (block) => within(predecessors.get(block)));
    for (const block of component) unassigned.delete(block);
    if (component.length > 1) cycles.push(new Set(component));
  }
  return cycles;
}

export function makeReducible(entry: Block, selector: () => t.Identifier): void {
  const blocks = reversePostorder(entry);
  const order = new Map(blocks.map((block, index) => [block, index]));
  const predecessors = predecessorsOf(blocks);
  const sourcesOf = (block: Block): Block[] => predecessors.get(block) ?? [];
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
    for (const { test, to } of cases) {
      const staysDirect = (from: Block): boolean => cycle.has(from) && isForward(from, to);
      for (const from of sourcesOf(to).filter((each) => !staysDirect(each))) {
        const setter = new Block();
        setter.body = [b.statement(b.assign(selector(), test))];
        setter.exit = { kind: 'jump', to: dispatcher };
        setter.rank = from.rank;
        from.redirect((target) => (target === to ? setter : target));
      }
      predecessors.set(to, [dispatcher, ...sourcesOf(to).filter(staysDirect)]);
    }
  };

  const reduce = (region: Block[], depth: number): void => {
    if (depth > DEEPEST_LOOPS) throw new NestsTooDeeply();
    for (const cycle of cyclesIn(region, predecessors)) {
      const members = [...cycle].sort((x, y) => (isForward(x, y) ? -1 : 1));
      const entrances = members.filter((block) =>
        sourcesOf(block).some((from) => !cycle.has(from)),
      );
      if (entrances.length > 1) addDispatcher(cycle, entrances);
      reduce(members.slice(1), depth + 1);
    }
  };
  reduce(blocks, 0);
}

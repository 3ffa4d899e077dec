import { lineageOf, type PmcType } from '../pmc/type.js';

/**
 * The C3 order of some parents and their ancestors: each type comes before its own parents, and
 * parents keep their order. Undefined where no order does that.
 */
export function linearize(parents: readonly PmcType[]): PmcType[] | undefined {
  const order: PmcType[] = [];
  let lists = [...parents.map(lineageOf), parents].filter((list) => list.length > 0);
  while (lists.length > 0) {
    const heads = lists.map(([head]) => head);
    const next = heads.find((head) => lists.every((list) => !list.includes(head, 1)));
    if (!next) return undefined;
    order.push(next);
    lists = lists
      .map((list) => list.filter((type) => type !== next))
      .filter(({ length }) => length);
  }
  return order;
}

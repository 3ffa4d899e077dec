import { knownCallee } from '../instructions.js';
import type { Sub } from '../ir.js';

/**
 * Groups the subs that can reach each other by calls that the compiler sees, with callees before
 * their callers. This is Tarjan's algorithm, with a stack of its own since chains can be long.
 */
export function recursiveGroups(subs: Sub[]): Sub[][] {
  const groups: Sub[][] = [];
  const open: Sub[] = [];
  /** For each sub that has been met, the lowest place in `open` that it reaches. */
  const lowest = new Map<Sub, number>();
  const path: { sub: Sub; place: number; callees: Sub[] }[] = [];
  const reach = (sub: Sub, callee: Sub): void => {
    lowest.set(sub, Math.min(lowest.get(sub) as number, lowest.get(callee) as number));
  };
  const enter = (sub: Sub): void => {
    lowest.set(sub, open.length);
    path.push({
      sub,
      place: open.length,
      callees: sub.code.flatMap((each) => knownCallee(each) ?? []),
    });
    open.push(sub);
  };

  for (const root of subs) {
    if (!lowest.has(root)) enter(root);
    while (path.length > 0) {
      const { sub, place, callees } = path[path.length - 1];
      const callee = callees.at(-1);
      if (callee && !lowest.has(callee)) enter(callee);
      else if (callee) reach(sub, callees.pop() as Sub);
      else {
        path.pop();
        if (lowest.get(sub) !== place) continue;
        const group = open.splice(place);
        for (const member of group) lowest.set(member, Infinity);
        groups.push(group);
      }
    }
  }
  return groups;
}

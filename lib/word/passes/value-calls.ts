// V8 cannot inline a call whose callee changes from one time to the next. Where a program has few
// functions that a call of a value is likely to reach, it tries those by name first.
import { Multimap } from '../../structures/multimap.js';
import type * as ir from '../ir.js';
import type { Usage } from './usage.js';

/** They are tried one after another. */
const MOST_CANDIDATES = 8;

/** For each number of arguments in a call of a value, the few functions that take as many. */
export function likelyCallees({
  functionValues,
  valueCallArities,
}: Usage): [number, ir.Routine[]][] {
  const byArity = new Multimap<number, ir.Routine>();
  for (const routine of functionValues) byArity.add(routine.parameters.length, routine);
  return [...valueCallArities]
    .map((arity): [number, ir.Routine[]] => [arity, byArity.at(arity)])
    .filter(([, { length }]) => length > 0 && length <= MOST_CANDIDATES);
}

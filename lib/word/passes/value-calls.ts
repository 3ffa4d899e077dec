// V8 cannot inline a call whose callee changes from one time to the next. Where a program has few
// functions that a call of a value is likely to reach, it tries those by name first.
import type * as ir from '../ir.js';
import type { Usage } from './usage.js';

/** They are tried one after another. */
const MOST_CANDIDATES = 8;

/** The functions that are used as values and take this many arguments; none, if that is too many. */
export function likelyCallees(arity: number, { functionValues }: Usage): ir.Routine[] {
  const candidates = [...functionValues].filter(({ parameters }) => parameters.length === arity);
  return candidates.length <= MOST_CANDIDATES ? candidates : [];
}

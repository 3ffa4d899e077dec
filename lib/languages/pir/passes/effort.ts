// The passes that make a sub faster take most of the time of analysis, so what they do has a bound.
import { LIMITS } from '../../../source/limits.js';
import type { Sub } from '../ir.js';
import { jumpsBack } from './loop-hints.js';

/** All of them, in any program but a huge one. There, those that loop come first. */
export function subsToOptimize(subs: Sub[]): Set<Sub> {
  const candidates = subs.filter(({ code }) => code.length <= LIMITS.optimizedInstructions);
  const looping = candidates.filter(({ code }) => jumpsBack(code));
  const chosen = new Set<Sub>();
  let left = LIMITS.optimizedInstructionsInAll;
  for (const sub of [...looping, ...candidates]) {
    if (chosen.has(sub) || sub.code.length > left) continue;
    chosen.add(sub);
    left -= sub.code.length;
  }
  return chosen;
}

import { fail } from '../errors.js';
import type { Pmc } from '../pmc/pmc.js';
import { textOf } from '../strings/str.js';
import type { LexPad } from './lexicals.js';
import { Sub } from './sub.js';

/** Copies a sub, and binds the copy to the lexicals of its `:outer` sub among those in reach. */
export function newClosure(innermost: LexPad | undefined, pmc: Pmc): Pmc {
  const closure = pmc.clone();
  const sub = closure.builtin();
  if (!(sub instanceof Sub) || !sub.code.traits.outer) {
    fail('INVALID_OPERATION', `'${textOf(pmc.getString())}' isn't a closure (no :outer)`);
  }
  let pad = innermost;
  while (pad && pad.sub.code !== sub.code.traits.outer.code) pad = pad.enclosing;
  sub.captured = pad;
  return closure;
}

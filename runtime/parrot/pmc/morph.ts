import { NULL } from './null.js';
import type { Pmc } from './pmc.js';

/** Turns a PMC into another, fresh one, so that every alias sees the change. */
export function become(pmc: Pmc, fresh: Pmc): void {
  if (pmc === NULL) pmc.lacks('morph');
  if (fresh === NULL) fresh.lacks('morph');
  const prototype: object = Object.getPrototypeOf(fresh);
  if (Object.getPrototypeOf(pmc) !== prototype) {
    for (const field of Object.keys(pmc)) Reflect.deleteProperty(pmc, field);
    Object.setPrototypeOf(pmc, prototype);
  }
  Object.assign(pmc, fresh);
}

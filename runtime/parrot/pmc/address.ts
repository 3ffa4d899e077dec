import { perInstance } from '../../host/host.js';
import type { Pmc } from './pmc.js';

const FIRST_ADDRESS = 0x100000;
const PMC_SIZE = 48;

const heap = perInstance(() => ({ addresses: new WeakMap<Pmc, number>(), count: 0 }));

/** A number that tells a PMC from all others, where Parrot has its place in memory. */
export function identityOf(pmc: Pmc): number {
  const state = heap();
  const address = state.addresses.get(pmc) ?? FIRST_ADDRESS + PMC_SIZE * state.count++;
  state.addresses.set(pmc, address);
  return address;
}

export function addressOf(pmc: Pmc): string {
  return `0x${identityOf(pmc).toString(16)}`;
}

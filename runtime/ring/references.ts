// `ref()`, and the identity of lists and objects.
import { perInstance } from '../host/host.js';
import { List } from './list.js';
import { RingObject, SHARED } from './object.js';
import type { Value } from './value.js';

const FIRST_ADDRESS = 0x10000000;
const ADDRESS_SPACING = 64;

const addresses = perInstance(() => ({
  known: new WeakMap<object, number>(),
  next: FIRST_ADDRESS,
}));

/** A made-up address, which stays the same for one list or object. */
export function addressOf(value: object): string {
  const state = addresses();
  const address = state.known.get(value) ?? (state.next += ADDRESS_SPACING);
  state.known.set(value, address);
  return `0x${address.toString(16)}`;
}

export function share(value: Value): void {
  if (value instanceof List) value.isShared = true;
  else if (value instanceof RingObject) value[SHARED] = true;
}

/** JavaScript counts no references, so this tells only whether a value has been shared. */
export function referenceCount(value: Value): number {
  const isShared =
    value instanceof List ? value.isShared : value instanceof RingObject && value[SHARED];
  return isShared ? 2 : 1;
}

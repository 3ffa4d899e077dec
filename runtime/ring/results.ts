// Assigning to what a call gives: `f() = x`, and `object[key] = x` by way of `operator`.
import { perInstance } from '../host/host.js';
import { fail } from './errors.js';
import { item, setItem } from './items.js';
import type { Value } from './value.js';
import { overwrite } from './variables.js';

/** The item that the last `return & container[key]` gave. */
const referred = perInstance((): { container?: Value; key: Value } => ({ key: 0 }));

/** Comes before the call. */
export function forgetResult(): void {
  referred().container = undefined;
}

export function referTo(container: Value, key: Value): Value {
  const value = item(container, key);
  Object.assign(referred(), { container, key });
  return value;
}

export function assignResult(result: Value, value: Value): Value {
  const { container, key } = referred();
  if (container !== undefined && item(container, key) === result)
    return setItem(container, key, value);
  return typeof result === 'object' ? overwrite(result, value) : fail('R34');
}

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

function refer(container: Value, key: Value): void {
  const target = referred();
  target.container = container;
  target.key = key;
}

export function referTo(container: Value, key: Value): Value {
  const value = item(container, key);
  refer(container, key);
  return value;
}

/** Without `&`, only an item that is a list or an object can be assigned through the call. */
export function returnItem(container: Value, key: Value): Value {
  const value = item(container, key);
  if (typeof value === 'object') refer(container, key);
  else forgetResult();
  return value;
}

/** False where the result was no reference to an item. */
export function assignReferred(result: Value, value: Value): boolean {
  const { container, key } = referred();
  const isReference = container !== undefined && item(container, key) === result;
  if (isReference) setItem(container, key, value);
  return isReference;
}

export function assignResult(result: Value, value: Value): Value {
  if (assignReferred(result, value)) return value;
  return typeof result === 'object' ? overwrite(result, value) : fail('R34');
}

// How values cross between JavaScript and Parrot. Aggregates are copied.
import { checkSize } from '../../host/arrays.js';
import { perInstance } from '../../host/host.js';
import { isPlain } from '../../host/kinds.js';
import { refuseForeignView } from '../../host/views.js';
import { valuesOf } from '../aggregates/array.js';
import { entriesOf, hashOf } from '../aggregates/hash.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { asPmc, listOf, Named, type Results, type Value } from '../calls/values.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import { Scalar } from '../scalars/scalar.js';
import { BigIntType, BooleanType, UndefType } from '../scalars/types.js';
import { fromUnicode, toUnicode } from '../strings/str.js';
import { handleOf } from './handles.js';
import { hostSub } from './imports.js';
import { describe, nativeToHost, toNative } from './natives.js';

/** The PMC behind each object or function that this instance has handed out. */
export const handedOut = perInstance(() => new WeakMap<object, Pmc>());

/** Whether a value is a plain object of JavaScript's own. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !handedOut().has(value) && isPlain(value);
}

function objectToParrot(value: object, seen: Map<object, Pmc>): Pmc {
  const known = handedOut().get(value) ?? seen.get(value);
  if (known) return known;
  if (typeof value === 'function') return hostSub(value.name, value as () => unknown);
  const element = (each: unknown): Pmc =>
    typeof each === 'boolean' ? new Scalar(BooleanType, Number(each)) : asPmc(toParrot(each, seen));
  if (Array.isArray(value)) {
    checkSize(value.length);
    const array = pmcArrayOf([]);
    seen.set(value, array);
    for (const each of value) array.pushPmc(element(each));
    return array;
  }
  refuseForeignView(value, 'PIR');
  if (!isRecord(value)) throw new TypeError(`${describe(value)} cannot be passed to PIR`);
  const hash = hashOf([]);
  seen.set(value, hash);
  for (const [key, each] of Object.entries(value)) hash.store(fromUnicode(key), element(each));
  return hash;
}

export function toParrot(value: unknown, seen?: Map<object, Pmc>): Value {
  const native = toNative(value);
  if (native !== undefined) return native;
  if (typeof value === 'bigint') return new Scalar(BigIntType, value);
  if (typeof value === 'symbol') throw new TypeError(`${describe(value)} cannot be passed to PIR`);
  return value ? objectToParrot(value, seen ?? new Map()) : NULL;
}

function pmcToHost(pmc: Pmc, seen: Map<Pmc, unknown>): unknown {
  const { type } = pmc;
  if (pmc === NULL || type === UndefType) return null;
  if (seen.has(pmc)) return seen.get(pmc);
  if (pmc instanceof Scalar) return type === BooleanType ? pmc.getBool() : toHost(pmc.value);
  const isData = !type.mro && !/^(?:MultiSub|NameSpace|LexPad|LexInfo|Env)$/.test(type.name);
  if (isData && pmc.does('hash')) {
    const record = {};
    seen.set(pmc, record);
    for (const [key, value] of entriesOf(pmc)) setOwn(record, toUnicode(key), toHost(value, seen));
    return record;
  }
  if (!isData || !pmc.does('array')) return handleOf(pmc);
  const array: unknown[] = [];
  seen.set(pmc, array);
  for (const value of valuesOf(pmc)) array.push(toHost(value, seen));
  return array;
}

/** Unlike an assignment, this makes a property of `__proto__` too. */
function setOwn(record: object, key: string, value: unknown): void {
  Object.defineProperty(record, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

export function toHost(value: Value, seen?: Map<Pmc, unknown>): unknown {
  return value instanceof Pmc ? pmcToHost(value, seen ?? new Map()) : nativeToHost(value);
}

/** Named values come together in one object, after the others. */
export function listToHost(results: Results): unknown[] {
  const values = listOf(results);
  const list = values.flatMap((each) => (each instanceof Named ? [] : [toHost(each)]));
  const named = values.filter((each) => each instanceof Named);
  if (named.length === 0) return list;
  return [...list, Object.fromEntries(named.map(({ name, value }) => [name, toHost(value)]))];
}

/** No result is undefined, and several are an array. */
export function resultsToHost(results: Results): unknown {
  const list = listToHost(results);
  return list.length > 1 ? list : list[0];
}

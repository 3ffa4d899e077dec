// How ints, nums and strings cross between JavaScript and Parrot.
import { NativeFloat } from '../calls/values.js';
import { type Int, intFromBig } from '../numbers/int.js';
import { fromUnicode, isStr, NULL_STRING, type Str, toUnicode } from '../strings/str.js';

export type Native = Int | NativeFloat | Str;

export function describe(value: unknown): string {
  if (typeof value === 'object' && value !== null) {
    return `an object of class ${value.constructor?.name ?? 'Object'}`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** Undefined for a value that only a PMC can hold. */
export function toNative(value: unknown): Native | undefined {
  switch (typeof value) {
    case 'number':
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : new NativeFloat(value);
    case 'bigint':
      return BigInt.asIntN(64, value) === value ? intFromBig(value) : undefined;
    case 'string':
      return fromUnicode(value);
    case 'boolean':
      return Number(value);
    default:
      return undefined;
  }
}

export function nativeToHost(value: Native): unknown {
  if (value instanceof NativeFloat) return value.value;
  if (value === NULL_STRING) return '';
  return isStr(value) ? toUnicode(value) : value;
}

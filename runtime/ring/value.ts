import { List } from './list.js';
import { copyObject, RingObject, SHARED } from './object.js';

/** What Ring calls a C pointer. Here it is an opaque handle, such as an open file. */
export class Pointer {
  /** @param target undefined for a null pointer */
  constructor(
    public target: unknown,
    readonly type: string,
  ) {}
}

/** Strings are byte strings: one character, 0 to 255, for each byte. */
export type Value = number | string | List | RingObject | Pointer;

/** What storing a value stores: lists and objects are copied deeply, unless `ref()` shared them. */
export function copyOf<Kind extends Value>(value: Kind): Kind {
  return typeof value === 'object' ? (copyComposite(value) as Kind) : value;
}

/** As `copyOf`, for a place that may hold this very value already. */
export function copyUnlessSame<Kind extends Value>(value: Kind, held: unknown): Kind {
  return typeof value === 'object' && value !== held ? (copyComposite(value) as Kind) : value;
}

function copyComposite(value: List | RingObject | Pointer): Value {
  if (value instanceof List) return value.isShared ? value : value.copy();
  return value instanceof RingObject && !value[SHARED] ? copyObject(value) : value;
}

function copyBy(value: Value, copyPart: (part: Value) => Value): Value {
  if (value instanceof List) return value.copy(copyPart);
  return value instanceof RingObject ? copyObject(value, copyPart) : value;
}

/** As `copyOf`, but only what is shared within the value stays shared. */
export function copyEvenIfShared(value: Value): Value {
  return copyBy(value, copyOf);
}

/** A copy that shares nothing, at any depth. */
export function copyWholly(value: Value): Value {
  return copyBy(value, copyWholly);
}

export function isTrue(value: Value): boolean {
  return typeof value === 'number' ? value !== 0 : isFilled(value);
}

function isFilled(value: Exclude<Value, number>): boolean {
  if (typeof value === 'string') return value !== '' && value[0] !== '\0';
  if (value instanceof List) return value.items.length > 0;
  return value instanceof RingObject || value.target !== undefined;
}

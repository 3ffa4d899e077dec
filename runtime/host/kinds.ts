// JavaScript's own kinds of object. `instanceof` misses those of another realm: of a frame, or of
// Node itself where a test runner such as Jest has loaded the program.

export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || kindOf(value) === 'Error';
}

export function isBytes(value: unknown): value is Uint8Array {
  return kindOf(value) === 'Uint8Array';
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return kindOf(value) === 'Map';
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function messageOfThrown(thrown: unknown): string {
  const { message }: { message?: unknown } = Object(thrown);
  return typeof message === 'string' ? message : String(thrown);
}

/**
 * Refuses what would pass for an empty text, such as a promise that was not awaited.
 *
 * @param what names the value in the refusal
 */
export function textOrBytes(value: unknown, what: string): string | Uint8Array {
  if (typeof value === 'string' || isBytes(value)) return value;
  if (kindOf(value) === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer);
  throw new TypeError(`${what} must be text or bytes, not ${kindOf(value)}`);
}

// JavaScript's own kinds of object. `instanceof` misses those of another realm: of a frame, or of
// Node itself where a test runner such as Jest has loaded the program.

function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || hasTag(value, 'Error');
}

export function isBytes(value: unknown): value is Uint8Array {
  return hasTag(value, 'Uint8Array');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return hasTag(value, 'Map');
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function messageOfThrown(thrown: unknown): string {
  return isError(thrown) ? thrown.message : String(thrown);
}

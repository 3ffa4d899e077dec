// What the languages share in showing their objects to JavaScript.

/** The target of a view's proxy, so that no other instance takes the view for a plain object. */
export class ProgramObject {
  declare readonly [Symbol.toStringTag]: string;

  constructor(kind: string) {
    this[Symbol.toStringTag] = kind;
  }
}

/** @param value is known to be no view of the running instance's own */
export function refuseForeignView(value: object, language: string): void {
  if (value instanceof ProgramObject) {
    throw new TypeError(`an object of another instance cannot be passed to ${language}`);
  }
}

/** `await` would call a method named `then`, and wait for ever. It is `then_`, as an export is. */
export function methodFor<Method>(
  key: string | symbol,
  find: (name: string) => Method | undefined,
): Method | undefined {
  if (typeof key !== 'string' || key === 'then') return undefined;
  return find(key) ?? (key === 'then_' ? find('then') : undefined);
}

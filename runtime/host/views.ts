// What the languages share in showing their objects to JavaScript.

/** `await` would call a method named `then`, and wait for ever. It is `then_`, as an export is. */
export function methodFor<Method>(
  key: string | symbol,
  find: (name: string) => Method | undefined,
): Method | undefined {
  if (typeof key !== 'string' || key === 'then') return undefined;
  return find(key) ?? (key === 'then_' ? find('then') : undefined);
}

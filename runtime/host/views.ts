// What the languages share in showing their objects to JavaScript.

/** `await` would call a method named `then`, and wait for ever. It is `then_`, as an export is. */
export function methodFor(key: string, isMethod: (name: string) => boolean): string | undefined {
  if (key === 'then') return undefined;
  if (isMethod(key)) return key;
  return key === 'then_' && isMethod('then') ? 'then' : undefined;
}

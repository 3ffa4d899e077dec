const MOST_REMEMBERED = 1000;

/** Gives the same value for a key that it has met lately. Nothing may change one. */
export function sharing<Key, Value extends object | string>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const recent = new Map<Key, Value>();
  return (key) => {
    const known = recent.get(key);
    if (known) return known;
    if (recent.size === MOST_REMEMBERED) recent.clear();
    const value = make(key);
    Object.freeze(value);
    recent.set(key, value);
    return value;
  };
}

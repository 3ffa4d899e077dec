const MOST_REMEMBERED = 1000;

/** Gives the same object for a key that it has met lately. Nothing may change one. */
export function sharing<Key, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const recent = new Map<Key, Value>();
  return (key) => {
    const known = recent.get(key);
    if (known) return known;
    if (recent.size === MOST_REMEMBERED) recent.clear();
    const value = Object.freeze(make(key));
    recent.set(key, value);
    return value;
  };
}

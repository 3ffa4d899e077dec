// For the compiler's hot paths: V8's own forms of these take several times as long.

export function flatMap<Item, Result>(
  items: Iterable<Item>,
  resultsOf: (item: Item) => Iterable<Result>,
): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) results.push(result);
  return results;
}

export function mapFrom<Key, Value>(
  keys: Iterable<Key>,
  valueOf: (key: Key) => Value,
): Map<Key, Value> {
  const map = new Map<Key, Value>();
  for (const key of keys) map.set(key, valueOf(key));
  return map;
}

export function copyOf<Key, Value>(original: Map<Key, Value>): Map<Key, Value> {
  const copy = new Map<Key, Value>();
  for (const [key, value] of original) copy.set(key, value);
  return copy;
}

// For the compiler's hot paths: V8's own forms of these take several times as long.

/** Like `push(...items)`, which a long list would overflow. */
export function append<Item>(list: Item[], items: readonly Item[]): Item[] {
  for (const item of items) list.push(item);
  return list;
}

/** A list that has been pushed to has room for 16 more. This copy, to be kept, has none. */
export function fitted<Item>(list: Item[]): Item[] {
  return list.slice();
}

export function flatMap<Item, Result>(
  items: Iterable<Item>,
  resultsOf: (item: Item) => Iterable<Result>,
): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) results.push(result);
  return results;
}

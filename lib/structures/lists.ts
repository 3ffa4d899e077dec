/** For the compiler's hot paths: V8's own `flatMap` takes many times as long. */
export function flatMap<Item, Result>(
  items: Iterable<Item>,
  resultsOf: (item: Item) => Iterable<Result>,
): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) results.push(result);
  return results;
}

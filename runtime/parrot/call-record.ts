// Which subs were running at a fault. V8 records the calls, so that a program need not.

/** The runtime's own calls would use up V8's usual ten. */
const RECORDED_CALLS = 60;

/** A host may have frozen `Error`. The record is then poorer, which is no fault. */
function configure<Key extends keyof ErrorConstructor>(
  key: Key,
  value: ErrorConstructor[Key],
): void {
  Reflect.set(Error, key, value);
}

export function recordCalls(): Error {
  const { stackTraceLimit } = Error;
  configure('stackTraceLimit', RECORDED_CALLS);
  const record = new Error();
  configure('stackTraceLimit', stackTraceLimit);
  return record;
}

/** None in another engine, or where the record has been read before. */
function namesIn(record: Error): (string | null)[] {
  const { prepareStackTrace } = Error;
  configure('prepareStackTrace', (_, sites) => sites.map((site) => site.getFunctionName()));
  const names: unknown = record.stack;
  configure('prepareStackTrace', prepareStackTrace);
  return Array.isArray(names) ? names : [];
}

function rename(body: object, value: string): void {
  Object.defineProperty(body, 'name', { value });
}

/**
 * The calls of some functions in a record, innermost first. V8 tells only names, and the runtime's
 * functions may have the same ones. It looks them up late, so ours are labelled for the while.
 */
export function callsIn<Item>(
  record: Error,
  items: Item[],
  bodyOf: (item: Item) => { name: string },
): Item[] {
  const ownNames = items.map((item) => bodyOf(item).name);
  const byLabel = new Map<string | null, Item>(items.map((item, index) => [`#${index}`, item]));
  items.forEach((item, index) => rename(bodyOf(item), `#${index}`));
  const names = namesIn(record);
  items.forEach((item, index) => rename(bodyOf(item), ownNames[index]));
  return names.flatMap((name) => byLabel.get(name) ?? []);
}

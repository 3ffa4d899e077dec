// Which subs were running at a fault. V8 records the calls, so that a program need not.

/** The runtime's own calls would use up V8's usual ten. */
const RECORDED_CALLS = 60;

export function recordCalls(): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = RECORDED_CALLS;
  const record = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return record;
}

/** None in another engine, or where the record has been read before. */
function namesIn(record: Error): (string | null)[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFunctionName());
  const names: unknown = record.stack;
  Error.prepareStackTrace = prepareStackTrace;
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

import { symbols } from '../namespaces/namespace.js';

interface Result<Key, Found> {
  key: Key;
  found: Found;
}

const MOST_REMEMBERED = 10_000;

/** Remembers what a search finds, until a namespace or a class changes. */
export class LookupCache<Key, Found> {
  private readonly results = new Map<Key, Result<Key, Found>>();
  private last: Result<Key, Found> | undefined = undefined;
  private readonly symbols = symbols();
  private version = -1;

  constructor(private readonly search: (key: Key) => Found) {}

  get(key: Key): Found {
    if (this.version !== this.symbols.version) this.forget();
    const { last } = this;
    if (last && last.key === key) return last.found;
    return (this.last = this.results.get(key) ?? this.learn(key)).found;
  }

  private forget(): void {
    this.version = this.symbols.version;
    this.results.clear();
    this.last = undefined;
  }

  private learn(key: Key): Result<Key, Found> {
    if (this.results.size >= MOST_REMEMBERED) this.forget();
    const result = { key, found: this.search(key) };
    this.results.set(key, result);
    return result;
  }
}

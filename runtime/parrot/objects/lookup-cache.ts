import { symbols } from '../namespaces/namespace.js';

/** Remembers what a search finds, until a namespace or a class changes. */
export class LookupCache<Key, Found> {
  private readonly results = new Map<Key, { found: Found }>();
  private readonly symbols = symbols();
  private version = -1;

  constructor(private readonly search: (key: Key) => Found) {}

  get(key: Key): Found {
    const isCurrent = this.version === this.symbols.version;
    return ((isCurrent && this.results.get(key)) || this.learn(key)).found;
  }

  private learn(key: Key): { found: Found } {
    if (this.version !== this.symbols.version) this.results.clear();
    this.version = this.symbols.version;
    const result = { found: this.search(key) };
    this.results.set(key, result);
    return result;
  }
}

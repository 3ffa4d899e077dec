import { spendOnLevels } from '../structures/budget.js';

/** Nested tables of names. */
export class Scope<Meaning> {
  /** Made when first needed, since most scopes declare nothing. */
  private entries?: Map<string, { spelling: string; meaning: Meaning }>;

  /** @param normalize makes the spellings of one name equal, in a language that ignores case */
  constructor(
    private readonly normalize: (name: string) => string = (name) => name,
    private readonly parent?: Scope<Meaning>,
  ) {}

  child(): Scope<Meaning> {
    return new Scope(this.normalize, this);
  }

  define(name: string, meaning: Meaning): void {
    (this.entries ??= new Map()).set(this.normalize(name), { spelling: name, meaning });
  }

  /** The meaning in this very scope. */
  own(name: string): Meaning | undefined {
    return this.entries?.get(this.normalize(name))?.meaning;
  }

  find(name: string): Meaning | undefined {
    return this.findKey(this.normalize(name), 0);
  }

  private findKey(key: string, levels: number): Meaning | undefined {
    const meaning = this.entries?.get(key)?.meaning;
    if (meaning === undefined && this.parent) return this.parent.findKey(key, levels + 1);
    spendOnLevels(levels);
    return meaning;
  }

  /** Every visible name as it was declared, the nearest first. */
  *names(): Generator<string> {
    for (const { spelling } of this.entries?.values() ?? []) yield spelling;
    if (this.parent) yield* this.parent.names();
  }
}

export function ignoringCase(name: string): string {
  return name.toLowerCase();
}

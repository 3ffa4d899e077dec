/** Nested tables of names. */
export class Scope<Meaning> {
  private readonly entries = new Map<string, { spelling: string; meaning: Meaning }>();

  /** @param normalize makes the spellings of one name equal, in a language that ignores case */
  constructor(
    private readonly normalize: (name: string) => string = (name) => name,
    private readonly parent?: Scope<Meaning>,
  ) {}

  child(): Scope<Meaning> {
    return new Scope(this.normalize, this);
  }

  define(name: string, meaning: Meaning): void {
    this.entries.set(this.normalize(name), { spelling: name, meaning });
  }

  /** The meaning in this very scope. */
  own(name: string): Meaning | undefined {
    return this.entries.get(this.normalize(name))?.meaning;
  }

  find(name: string): Meaning | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }

  /** Every visible name as it was declared, the nearest first. */
  *names(): Generator<string> {
    for (const { spelling } of this.entries.values()) yield spelling;
    if (this.parent) yield* this.parent.names();
  }
}

export function ignoringCase(name: string): string {
  return name.toLowerCase();
}

// Keys with ranges, `[1 .. 3, 5, 8 ..]`, and iteration over what they select.
import { arrayFrom } from '../../host/arrays.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { KeyedPmc } from '../pmc/keyed.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxInteger } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import { PmcIterator, stopIteration } from './iterator.js';
import { isIndexKey, Key, keyIndex, keyText, KeyType, makeKey } from './key.js';

/** One key, or those from one to another, either of which may be left open. */
export interface SliceRange {
  at?: KeyOperand;
  from?: KeyOperand;
  to?: KeyOperand;
}

export const SliceType: PmcType = {
  name: 'Slice',
  id: 74,
  parent: KeyType,
  create: () => new Slice([]),
  createWith: (key) => new Slice(rangesOf(key)),
};

function span(first: number, last: number): number[] {
  return arrayFrom(last - first + 1, (step) => first + step);
}

function letters(first: string, last: string): string[] {
  if (first >= last) return [first];
  if (first.length !== 1) fail('UNIMPLEMENTED', 'increment only for length = 1 done');
  return span(first.charCodeAt(0), last.charCodeAt(0)).map((code) => String.fromCharCode(code));
}

function keysIn({ at, from, to }: SliceRange, aggregate: Pmc): KeyOperand[] {
  if (at !== undefined) return [at];
  if (isIndexKey(from ?? to ?? 0)) {
    return span(keyIndex(from ?? 0), keyIndex(to ?? aggregate.elements() - 1));
  }
  if (from === undefined || to === undefined) {
    fail('E_SystemExit', 'unlimited slice range for hash not implemented');
  }
  return letters(keyText(from), keyText(to));
}

/** A key with ranges. As a PMC of its own it holds their integers, less the last of each. */
class Slice extends Key {
  override readonly type = SliceType;
  private integers: number[] | undefined;

  /** Used as a plain key, `[a, b]` is `[a; b]`. */
  constructor(readonly ranges: readonly SliceRange[]) {
    const [first = 0, second, ...others] = ranges.map(({ at, from, to }) => at ?? from ?? to ?? 0);
    super(first, ranges.length > 1 ? makeKey(second, ...others) : undefined);
  }

  private members(): number[] {
    return (this.integers ??= this.ranges.flatMap(({ at, from = at, to = at }) =>
      span(keyIndex(from ?? 0), keyIndex(to ?? 0) - 1),
    ));
  }

  override elements(): number {
    return this.members().length;
  }

  override getIntegerKeyed(key: KeyOperand): number {
    return this.members()[keyIndex(key)] ?? stopIteration();
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return boxInteger(this.getIntegerKeyed(key));
  }

  override getIterator(): Pmc {
    return new PmcIterator(this);
  }
}

/** Some elements of an aggregate, as an array to iterate over. */
class Selection extends KeyedPmc {
  readonly type = SliceType;

  constructor(
    private readonly aggregate: Pmc,
    private readonly keys: readonly KeyOperand[],
  ) {
    super();
  }

  private select(key: KeyOperand): KeyOperand {
    return this.keys[keyIndex(key)] ?? stopIteration();
  }

  protected fetch(key: KeyOperand): Pmc {
    return this.aggregate.getPmcKeyed(this.select(key));
  }

  protected put(key: KeyOperand, value: Pmc): void {
    this.aggregate.setPmcKeyed(this.select(key), value);
  }

  override elements(): number {
    return this.keys.length;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    return this.aggregate.getIntegerKeyed(this.select(key));
  }

  override getStringKeyed(key: KeyOperand): Str {
    return this.aggregate.getStringKeyed(this.select(key));
  }
}

function rangesOf(key: KeyOperand): readonly SliceRange[] {
  return key instanceof Slice ? key.ranges : [{ at: key }];
}

export function makeSlice(...ranges: SliceRange[]): Pmc {
  return new Slice(ranges);
}

export function sliceIterator(aggregate: Pmc, key: KeyOperand): Pmc {
  const keys = rangesOf(key).flatMap((range) => keysIn(range, aggregate));
  return new PmcIterator(new Selection(aggregate, keys));
}

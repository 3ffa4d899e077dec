// Array and MultiArray, which grow only when their size is set.
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { addressOf } from '../pmc/address.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import { newUndef } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import type { ArrayType } from './array.js';
import { keyIndex, nextKey } from './key.js';
import { PmcArray } from './pmc-array.js';

export const PlainArrayType: ArrayType = {
  name: 'Array',
  id: 35,
  does: ['array'],
  isResizable: false,
  countsBackwards: true,
  create: () => new SizedArray(PlainArrayType, []),
  createWith: (settings) => new SizedArray(PlainArrayType, []).configure(settings),
};

export const MultiArrayType: ArrayType = {
  name: 'MultiArray',
  id: 41,
  parent: PlainArrayType,
  does: ['array'],
  isResizable: false,
  countsBackwards: true,
  create: () => new MultiArray(MultiArrayType, []),
  createWith: (settings) => new MultiArray(MultiArrayType, []).configure(settings),
};

const SIZE_SETTING = 0;
const DIMENSIONS_SETTING = 1;

class SizedArray extends PmcArray {
  /** It stores nothing bare. */
  declare items: Pmc[];
  protected dimensions: number[] = [];

  /** @param settings an array of pairs: what to set, and its value */
  configure(settings: Pmc): this {
    const count = settings.elements();
    if (count % 2 === 1) fail('E_SystemExit', 'Illegal initializer for init: odd elements\n');
    for (let index = 0; index < count; index += 2) {
      const setting = settings.getIntegerKeyed(index);
      if (setting === SIZE_SETTING) this.setInteger(settings.getIntegerKeyed(index + 1));
      if (setting === DIMENSIONS_SETTING) {
        this.dimensions = indexesOf(settings.getPmcKeyed(index + 1));
      }
    }
    return this;
  }

  protected override complain(): never {
    return fail('E_IndexError', 'Array index out of bounds!');
  }

  protected override requireStack(operation: string): void {
    if (operation.startsWith('push')) this.complain();
  }

  protected override read(index: number): Pmc {
    return this.items[index] === NULL ? newUndef() : this.items[index];
  }

  protected override fetch(key: KeyOperand): Pmc {
    return this.read(this.reach(key));
  }

  protected override peek(key: KeyOperand): Pmc | undefined {
    const element = this.items[this.indexIfPresent(key) ?? -1];
    return element === NULL ? undefined : element;
  }

  /** An I, N or S goes into the PMC that is there. */
  private cell(key: KeyOperand): Pmc {
    const index = this.reach(key);
    return (this.items[index] = this.read(index));
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    if (this.isNested(key)) super.setIntegerKeyed(key, value);
    else this.cell(key).setInteger(value);
  }

  override setNumberKeyed(key: KeyOperand, value: number): void {
    if (this.isNested(key)) super.setNumberKeyed(key, value);
    else this.cell(key).setNumber(value);
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    if (this.isNested(key)) super.setStringKeyed(key, value);
    else this.cell(key).setString(value);
  }

  private isNested(key: KeyOperand): boolean {
    return this.restOf(key) !== undefined;
  }

  override setInteger(size: Int): void {
    this.resize(Math.max(Number(size), 0));
  }

  override splice(source: Pmc, offset: Int, count: Int): void {
    if (source.type !== this.type) fail('E_TypeError', 'Type mismatch in splice');
    super.splice(source, offset, count);
  }

  override getString(): Str {
    return `array[${addressOf(this)}]`;
  }

  override clone(): Pmc {
    const items = this.items.map((item) => (item === NULL ? item : item.clone()));
    return Object.assign(this.type.create(), { items, dimensions: this.dimensions });
  }
}

function indexesOf(key: KeyOperand): number[] {
  const rest = nextKey(key);
  return rest ? [keyIndex(key), ...indexesOf(rest)] : [keyIndex(key)];
}

/** All the parts of a key name one element. The first varies fastest. */
class MultiArray extends SizedArray {
  protected override holds(_key: KeyOperand): _key is number {
    return false;
  }

  protected override restOf(): undefined {
    return undefined;
  }

  protected override reach(key: KeyOperand): number {
    const indexes = indexesOf(key).slice(0, this.dimensions.length + 1);
    const offset = indexes.reduceRight((sum, index, axis) => sum * this.dimensions[axis] + index);
    return super.reach(offset);
  }
}

export function plainArrayOf(items: Pmc[]): Pmc {
  return new SizedArray(PlainArrayType, items);
}

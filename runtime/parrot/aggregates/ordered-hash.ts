import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import { Hash, HashType } from './hash.js';
import { isIndexKey, keyIndex } from './key.js';

export const OrderedHashType: PmcType = {
  name: 'OrderedHash',
  id: 43,
  parent: HashType,
  does: ['array', 'hash'],
  create: () => new OrderedHash(OrderedHashType),
};

/** A hash that is also an array of its values. A deleted key leaves a hole. */
class OrderedHash extends Hash {
  protected override release(): void {
    // A slot is an index, so no other key may have it.
  }

  override elements(): number {
    return this.values.length;
  }

  private slotOf(key: KeyOperand): number {
    const index = keyIndex(key);
    return index < 0 ? index + this.values.length : index;
  }

  protected override peek(key: KeyOperand): Pmc | undefined {
    return isIndexKey(key) ? this.valueAt(this.slotOf(key)) : super.fetch(key);
  }

  protected override fetch(key: KeyOperand): Pmc | undefined {
    const value = this.peek(key);
    if (value || !isIndexKey(key)) return value;
    const isHole = this.slotOf(key) in this.values;
    if (isHole) fail('KEY_NOT_FOUND', 'OrderedHash: No such key');
    return fail('OUT_OF_BOUNDS', 'OrderedHash: index out of bounds!');
  }

  protected override put(key: KeyOperand, value: Pmc): void {
    if (!isIndexKey(key)) return super.put(key, value);
    const slot = this.slotOf(key);
    const index = slot < 0 ? -slot - 1 : slot;
    if (this.values[index] === undefined) this.addAt(index, value);
    else this.values[index] = value;
  }

  /** Makes up a key for a hole, or for a place past the end. */
  private addAt(index: number, value: Pmc): void {
    if (index < this.values.length) super.release(index);
    this.store(`\x01${index}`, value);
  }

  protected override discard(key: KeyOperand): void {
    if (!isIndexKey(key)) return super.discard(key);
    const slot = this.slotOf(key);
    if (this.values[slot] === undefined) return;
    this.remove(textOf(this.names[slot]));
    this.values[slot] = undefined;
  }

  override pushPmc(value: Pmc): void {
    this.setPmcKeyed(this.elements(), value);
  }

  override pushInteger(value: Int): void {
    this.setIntegerKeyed(this.elements(), value);
  }

  override pushNumber(value: number): void {
    this.setNumberKeyed(this.elements(), value);
  }

  override pushString(value: Str): void {
    this.setStringKeyed(this.elements(), value);
  }
}

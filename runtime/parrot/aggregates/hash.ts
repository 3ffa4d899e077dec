import { noteKept } from '../../host/heap.js';
import type { Int } from '../numbers/int.js';
import { pmcsEqual } from '../operators/comparison.js';
import { addressOf } from '../pmc/address.js';
import { KeyedPmc } from '../pmc/keyed.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, KeyTable, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import {
  addToBareAt,
  type Element,
  integerElement,
  integerOf,
  pmcAt,
  stringElement,
  stringOf,
} from './element.js';
import { PmcIterator } from './iterator.js';
import { keyString, keyText } from './key.js';

export const HashType: PmcType = { name: 'Hash', id: 42, does: ['hash'], create: () => new Hash() };

const NO_SLOT = -1;
const FEW_KEYS = 32;

/** Keys keep the order in which they came, but a new key takes the slot of a deleted one. */
export class Hash extends KeyedPmc implements KeyTable {
  /** A deleted key stays for a while with no slot, since it often comes back and V8 would rehash. */
  private readonly slots = new Map<string, number>();
  private count = 0;
  /** By slot. A free slot has no value. */
  protected readonly names: Str[] = [];
  protected readonly values: (Element | undefined)[] = [];
  private readonly freeSlots: number[] = [];
  private lastText = '';
  private lastSlot = NO_SLOT;

  constructor(readonly type: PmcType = HashType) {
    super();
  }

  /** Programs test for a key, read it and write it, in a row. So the last one is remembered. */
  private slotFor(text: string): number {
    return text === this.lastText ? this.lastSlot : this.search(text);
  }

  private search(text: string): number {
    this.lastText = text;
    return (this.lastSlot = this.slots.get(text) ?? NO_SLOT);
  }

  lookup(text: string): Pmc | undefined {
    const slot = this.slotFor(text);
    return slot === NO_SLOT ? undefined : pmcAt(this.values, slot);
  }

  protected valueAt(slot: number): Pmc | undefined {
    return this.values[slot] === undefined ? undefined : pmcAt(this.values, slot);
  }

  store(name: Str, value: Element): void {
    const slot = this.slotFor(textOf(name));
    this.values[slot === NO_SLOT ? this.add(name) : slot] = value;
  }

  private add(name: Str): number {
    noteKept(name);
    const slot = this.freeSlots.pop() ?? this.values.length;
    this.slots.set(textOf(name), slot);
    this.names[slot] = name;
    this.count++;
    return (this.lastSlot = slot);
  }

  remove(text: string): void {
    const slot = this.slotFor(text);
    if (slot === NO_SLOT) return;
    this.slots.set(text, NO_SLOT);
    this.lastSlot = NO_SLOT;
    this.values[slot] = undefined;
    this.release(slot);
    if (this.slots.size > 2 * --this.count + FEW_KEYS) this.forgetDeleted();
  }

  private forgetDeleted(): void {
    for (const [text, slot] of this.slots) if (slot === NO_SLOT) this.slots.delete(text);
  }

  entries(): [name: Str, value: Pmc][] {
    return this.names.flatMap((name, slot) => {
      const value = this.valueAt(slot);
      return value ? [[name, value]] : [];
    });
  }

  nextSlot(from: number): number {
    const { values } = this;
    for (let slot = from; slot < values.length; slot++) {
      if (values[slot] !== undefined) return slot;
    }
    return NO_SLOT;
  }

  /** An iterator's key is likely to be looked up next. */
  keyAt(slot: number): Str {
    if (this.values[slot] !== undefined) {
      this.lastText = textOf(this.names[slot]);
      this.lastSlot = slot;
    }
    return this.names[slot];
  }

  /** Offers a slot to the next new key. */
  protected release(slot: number): void {
    this.freeSlots.push(slot);
  }

  protected fetch(key: KeyOperand): Pmc | undefined {
    return this.lookup(keyText(key));
  }

  protected put(key: KeyOperand, value: Pmc): void {
    this.store(keyString(key), value);
  }

  protected override discard(key: KeyOperand): void {
    this.remove(keyText(key));
  }

  override plainElement(key: KeyOperand): Pmc | undefined {
    return typeof key === 'string' ? this.lookup(key) : undefined;
  }

  override addToBare(key: KeyOperand, amount: Int): boolean {
    const slot = typeof key === 'string' ? this.slotFor(key) : NO_SLOT;
    return slot !== NO_SLOT && addToBareAt(this.values, slot, amount);
  }

  override existsKeyed(key: KeyOperand): boolean {
    return typeof key === 'string' ? this.search(key) !== NO_SLOT : super.existsKeyed(key);
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return typeof key === 'string' ? (this.lookup(key) ?? NULL) : super.getPmcKeyed(key);
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    if (typeof key !== 'string') return super.getIntegerKeyed(key);
    const slot = this.slotFor(key);
    return slot === NO_SLOT ? 0 : integerOf(this.values[slot] as Element);
  }

  override getStringKeyed(key: KeyOperand): Str {
    if (typeof key !== 'string') return super.getStringKeyed(key);
    const slot = this.slotFor(key);
    return slot === NO_SLOT ? '' : stringOf(this.values[slot] as Element);
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    if (typeof key === 'string') this.store(key, integerElement(value));
    else super.setIntegerKeyed(key, value);
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    if (typeof key === 'string') this.store(key, stringElement(value));
    else super.setStringKeyed(key, value);
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (typeof key === 'string') this.store(key, value);
    else super.setPmcKeyed(key, value);
  }

  override elements(): number {
    return this.count;
  }

  override keyTable(): KeyTable {
    return this;
  }

  override getIterator(): Pmc {
    const iterator = new PmcIterator(this);
    iterator.restart(true);
    return iterator;
  }

  override getString(): Str {
    return `Hash[${addressOf(this)}]`;
  }

  override getRepr(): Str {
    const pairs = this.entries().map(([name, value]) => {
      const text = textOf(name);
      return `${/^\d*$/.test(text) ? text : `'${text}'`}: ${textOf(value.getString())}`;
    });
    return `{${pairs.join(', ')}}`;
  }

  override clone(): Pmc {
    const copy = this.type.create();
    for (const [name, value] of this.entries()) {
      copy.setPmcKeyed(name, value === NULL ? value : value.clone());
    }
    return copy;
  }

  override isEqual(other: Pmc): boolean {
    if (other.type !== this.type || other.elements() !== this.elements()) return false;
    return this.entries().every(([name, value]) => {
      const match = other.getPmcKeyed(name);
      return other.existsKeyed(name) && (value === match || pmcsEqual(value, match));
    });
  }
}

export function hashOf(entries: Iterable<readonly [Str, Pmc]>): Hash {
  const hash = new Hash();
  for (const [name, value] of entries) hash.store(name, value);
  return hash;
}

/** The keys and values of any PMC that acts as a hash. */
export function entriesOf(hash: Pmc): [name: Str, value: Pmc][] {
  if (hash instanceof Hash) return hash.entries();
  const entries: [Str, Pmc][] = [];
  for (const iterator = hash.getIterator(); iterator.getBool();) {
    const name = iterator.shiftString();
    entries.push([name, hash.getPmcKeyed(name)]);
  }
  return entries;
}

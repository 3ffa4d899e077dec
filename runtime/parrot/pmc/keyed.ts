import { nextKey } from '../aggregates/key.js';
import type { Int } from '../numbers/int.js';
import { assignOrUndefine, boxInteger, boxNumber, boxString } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import { NULL } from './null.js';
import { type KeyOperand, Pmc } from './pmc.js';

/**
 * An aggregate. A subclass deals with the first part of a key, and with PMCs alone; this class
 * converts values, and hands the rest of a key to the element.
 */
export abstract class KeyedPmc extends Pmc {
  /** Undefined for an element that is missing, and that reads as null, 0 or "". */
  protected abstract fetch(key: KeyOperand): Pmc | undefined;

  protected abstract put(key: KeyOperand, value: Pmc): void;

  /** Looks at an element, with no side effect. */
  protected peek(key: KeyOperand): Pmc | undefined {
    return this.fetch(key);
  }

  protected discard(_key: KeyOperand): void {
    this.lacks('delete_keyed');
  }

  /** The part of a key that is for the element. */
  protected restOf(key: KeyOperand): Pmc | undefined {
    return nextKey(key);
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    const rest = this.restOf(key);
    const element = this.fetch(key);
    if (!element) return NULL;
    return rest ? element.getPmcKeyed(rest) : element;
  }

  override getIntegerKeyed(key: KeyOperand): Int {
    const rest = this.restOf(key);
    const element = this.fetch(key);
    if (!element) return 0;
    return rest ? element.getIntegerKeyed(rest) : element.getInteger();
  }

  override getNumberKeyed(key: KeyOperand): number {
    const rest = this.restOf(key);
    const element = this.fetch(key);
    if (!element) return 0;
    return rest ? element.getNumberKeyed(rest) : element.getNumber();
  }

  override getStringKeyed(key: KeyOperand): Str {
    const rest = this.restOf(key);
    const element = this.fetch(key);
    if (!element) return '';
    return rest ? element.getStringKeyed(rest) : element.getString();
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    const rest = this.restOf(key);
    if (rest) (this.fetch(key) ?? NULL).setPmcKeyed(rest, value);
    else this.put(key, value);
  }

  override setIntegerKeyed(key: KeyOperand, value: Int): void {
    const rest = this.restOf(key);
    if (rest) (this.fetch(key) ?? NULL).setIntegerKeyed(rest, value);
    else this.put(key, boxInteger(value));
  }

  override setNumberKeyed(key: KeyOperand, value: number): void {
    const rest = this.restOf(key);
    if (rest) (this.fetch(key) ?? NULL).setNumberKeyed(rest, value);
    else this.put(key, boxNumber(value));
  }

  override setStringKeyed(key: KeyOperand, value: Str): void {
    const rest = this.restOf(key);
    if (rest) (this.fetch(key) ?? NULL).setStringKeyed(rest, value);
    else this.put(key, boxString(value));
  }

  override existsKeyed(key: KeyOperand): boolean {
    const rest = this.restOf(key);
    const element = this.peek(key);
    return element !== undefined && (!rest || element.existsKeyed(rest));
  }

  override definedKeyed(key: KeyOperand): boolean {
    const rest = this.restOf(key);
    const element = this.peek(key) ?? NULL;
    return rest ? element.definedKeyed(rest) : element.isDefined();
  }

  override deleteKeyed(key: KeyOperand): void {
    const rest = this.restOf(key);
    if (rest) this.peek(key)?.deleteKeyed(rest);
    else this.discard(key);
  }

  override typeKeyed(key: KeyOperand): Int {
    const rest = this.restOf(key);
    const element = this.fetch(key);
    if (!element) return 0;
    return rest ? element.typeKeyed(rest) : element.referent().type.id;
  }

  override assignPmc(value: Pmc): void {
    assignOrUndefine(this, value);
  }

  override getInteger(): Int {
    return this.elements();
  }

  override getNumber(): number {
    return this.elements();
  }

  override getBool(): boolean {
    return this.elements() !== 0;
  }
}

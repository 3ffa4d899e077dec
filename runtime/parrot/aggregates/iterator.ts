import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { method } from '../pmc/builtin-method.js';
import { type KeyOperand, type KeyTable, Pmc } from '../pmc/pmc.js';
import { forward } from '../pmc/reference.js';
import type { PmcType } from '../pmc/type.js';
import type { VtableMethod } from '../pmc/vtable.js';
import { boxString } from '../scalars/scalar.js';
import { intToString } from '../strings/conversions.js';
import { NULL_STRING, type Str } from '../strings/str.js';

const FROM_START = 0;
const FROM_START_KEYS = 1;
const GET_NEXT = 2;
const GET_PREVIOUS = 3;
const FROM_END = 4;
const DONE = -1;

export const IteratorType: PmcType = {
  name: 'Iterator',
  id: 38,
  methods: { next: method('', 'P', (self) => self.shiftPmc()) },
  create: () => fail('E_Exception', 'Iterator init without aggregate'),
  createWith: (aggregate) => new PmcIterator(aggregate),
};

export function stopIteration(): never {
  return fail('E_StopIteration', 'StopIteration');
}

/** Walks the elements of an array or a string, or the keys of a hash. */
export class PmcIterator extends Pmc {
  readonly type = IteratorType;
  /** An index, or a slot of `keys`. */
  private position = DONE;
  private keys: KeyTable | undefined;

  constructor(private readonly aggregate: Pmc) {
    super();
    this.setInteger(FROM_START);
  }

  /** Keyed access goes to the aggregate, with an index counted from the current element. */
  protected override perform<Method extends VtableMethod>(
    method: Method,
    ...args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    if (!/^(get|exists|defined|type).*Keyed$/.test(method)) return super.perform(method, ...args);
    if (typeof args[0] === 'number') (args as KeyOperand[])[0] = args[0] + this.position;
    return forward(this.aggregate, method, args);
  }

  override setInteger(command: Int): void {
    switch (command) {
      case FROM_START:
      case FROM_START_KEYS:
        return this.restart(command === FROM_START_KEYS);
      case GET_NEXT:
        return void this.advance();
      case GET_PREVIOUS:
        return void this.retreat();
      case FROM_END:
        return this.goToEnd();
      default:
        fail('E_TypeError', 'Illegal set_integer on iterator');
    }
  }

  override getBool(): boolean {
    this.passDeletedKeys();
    return this.position !== DONE;
  }

  override elements(): number {
    return this.aggregate.elements();
  }

  override getInteger(): Int {
    return this.elements();
  }

  override getString(): Str {
    return intToString(this.position);
  }

  override getIterator(): Pmc {
    return this;
  }

  override clone(): Pmc {
    return Object.assign(new PmcIterator(this.aggregate), this);
  }

  override shiftPmc(): Pmc {
    if (!this.getBool()) stopIteration();
    const position = this.advance();
    return this.keys ? boxString(this.keys.keyAt(position)) : this.aggregate.getPmcKeyed(position);
  }

  override shiftString(): Str {
    if (!this.keys) return this.aggregate.getStringKeyed(this.advance());
    return this.getBool() ? this.keys.keyAt(this.advance()) : NULL_STRING;
  }

  override shiftInteger(): Int {
    if (this.keys) return this.shiftPmc().getInteger();
    return this.aggregate.getIntegerKeyed(this.advance());
  }

  override shiftNumber(): number {
    if (this.keys) return this.shiftPmc().getNumber();
    return this.aggregate.getNumberKeyed(this.advance());
  }

  override popPmc(): Pmc {
    return this.aggregate.getPmcKeyed(this.retreat());
  }

  override popString(): Str {
    return this.aggregate.getStringKeyed(this.retreat());
  }

  override popInteger(): Int {
    return this.aggregate.getIntegerKeyed(this.retreat());
  }

  override popNumber(): number {
    return this.aggregate.getNumberKeyed(this.retreat());
  }

  /** Goes back to the start. An aggregate that is both hash and array gives keys only if asked. */
  restart(wantsKeys: boolean): void {
    this.keys = wantsKeys || this.hasOnlyKeys() ? this.aggregate.keyTable() : undefined;
    if (this.keys) this.position = this.keys.nextSlot(0);
    else this.position = this.aggregate.elements() > 0 ? 0 : DONE;
  }

  private goToEnd(): void {
    if (this.hasOnlyKeys()) fail('INVALID_OPERATION', 'A hash cannot be iterated from its end');
    this.keys = undefined;
    this.position = this.aggregate.elements() - 1;
  }

  private hasOnlyKeys(): boolean {
    const { aggregate } = this;
    return aggregate.keyTable() !== undefined && !aggregate.builtin().does('array');
  }

  /** The key that was next at the last step may have been deleted since. */
  private passDeletedKeys(): void {
    if (this.keys && this.position !== DONE) this.position = this.keys.nextSlot(this.position);
  }

  /** Gives the position that it leaves. */
  private advance(): number {
    const { position, keys } = this;
    if (keys) this.position = keys.nextSlot(position + 1);
    else this.position = position + 1 < this.aggregate.elements() ? position + 1 : DONE;
    return position;
  }

  private retreat(): number {
    return this.position === DONE ? DONE : this.position--;
  }
}

import { isIndexKey, makeKey } from '../aggregates/key.js';
import {
  type Argument,
  asInt,
  asNum,
  asPmc,
  asStr,
  NativeFloat,
  type Results,
} from '../calls/values.js';
import { fail } from '../errors.js';
import { low32 } from '../numbers/bits.js';
import type { Int } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import {
  type KeyOperand,
  type KeyTable,
  type MethodFinder,
  Pmc,
  type PrefixOperator,
} from '../pmc/pmc.js';
import { forward } from '../pmc/reference.js';
import { vtable, type VtableMethod } from '../pmc/vtable.js';
import { assignOrUndefine } from '../scalars/scalar.js';
import { type Str, textOf } from '../strings/str.js';
import type { Layout, UserType } from './user-type.js';

const RESULT_READERS = {
  '': () => undefined,
  I: asInt,
  N: asNum,
  S: asStr,
  P: asPmc,
  B: (results: Results) => asInt(results) !== 0,
};

/** The slots for keyed access with an integer and with a string, by the plain one's name. */
const KEYED_SLOTS = new Map(
  Object.values(vtable).map(([slot]): [string, string[]] => [slot, [`${slot}_int`, `${slot}_str`]]),
);

// prettier-ignore
const COMMON_SLOTS = [
  'get_integer', 'get_number', 'set_integer_native', 'elements',
  'get_pmc_keyed', 'get_pmc_keyed_int', 'set_pmc_keyed', 'set_pmc_keyed_int',
];

/**
 * An object of a program's class. Each entry of its vtable is the class's override, or else that
 * of the built-in PMC which it wraps.
 */
export class Instance extends Pmc {
  declare readonly type: UserType;
  declare readonly layout: Layout;
  declare readonly slots: Pmc[];

  constructor(type: UserType) {
    super();
    const { layout } = type;
    this.type = type;
    this.layout = layout;
    this.slots = layout.blankSlots.slice();
    if (layout.wrappedType) this.slots[0] = layout.wrappedType.create();
  }

  private get wrapped(): Pmc | undefined {
    return this.layout.wrappedType && this.slots[0];
  }

  override methodFinder(): MethodFinder | undefined {
    const finder = this.type.override('find_method');
    if (!finder) return undefined;
    return (name) => {
      const found = asPmc(finder.invoke(this, name));
      return found === NULL ? undefined : found;
    };
  }

  override lacks(operation: string): never {
    const message = `Can't find vtable method '${operation}' in class '${this.type.objectName}'`;
    return fail('E_LookupError', message);
  }

  protected override perform<Method extends VtableMethod>(
    method: Method,
    ...args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    const [slot, parameters, result] = vtable[method];
    const values = args as Argument[];
    const sub = parameters[0] === 'K' ? this.keyedOverride(slot, values) : this.type.override(slot);
    if (!sub) return forward(this.wrapped ?? this.lacks(slot), method, args);
    if (parameters.endsWith('N')) values.push(new NativeFloat(values.pop() as number));
    return RESULT_READERS[result](sub.invoke(this, ...values)) as ReturnType<Pmc[Method]>;
  }

  /** Finds the override that suits the key, and gives the key the form which that one takes. */
  private keyedOverride(slot: string, values: Argument[]): Pmc | undefined {
    const key = values[0] as KeyOperand;
    const [forIndex, forString] = KEYED_SLOTS.get(slot) ?? [];
    const { type, wrapped } = this;
    if (key instanceof Pmc) return type.override(slot);
    // Only the child of a built-in type leaves its indexes to that type, and not a grandchild.
    const isChild = wrapped !== undefined && type.parents[0] === this.layout.wrappedType;
    if (isIndexKey(key) && (isChild || type.override(forIndex))) return type.override(forIndex);
    const general = type.override(slot);
    if (general) values[0] = makeKey(key);
    return general ?? (wrapped || isIndexKey(key) ? undefined : type.override(forString));
  }

  /** Whether an operation that every PMC has is to go through `perform` all the same. */
  private diverts(method: VtableMethod): boolean {
    return this.wrapped !== undefined || this.type.override(vtable[method][0]) !== undefined;
  }

  /** The wrapped PMC, where the class leaves the commonest operations to it. */
  private get direct(): Pmc | undefined {
    return this.type.overridesAny(COMMON_SLOTS) ? undefined : this.wrapped;
  }

  override getInteger(): Int {
    return this.direct?.getInteger() ?? super.getInteger();
  }

  override getNumber(): number {
    return this.direct?.getNumber() ?? super.getNumber();
  }

  override setInteger(value: Int): void {
    if (this.direct) this.direct.setInteger(value);
    else super.setInteger(value);
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return this.direct?.getPmcKeyed(key) ?? super.getPmcKeyed(key);
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (this.direct) this.direct.setPmcKeyed(key, value);
    else super.setPmcKeyed(key, value);
  }

  override elements(): number {
    return this.direct?.elements() ?? low32(super.elements());
  }

  /** Unless its class says otherwise an object is defined, whatever it wraps. */
  override isDefined(): boolean {
    return !this.type.override('defined') || this.perform('isDefined');
  }

  override isSame(other: Pmc): boolean {
    return this.diverts('isSame') ? this.perform('isSame', other) : this === other;
  }

  override does(name: Str): boolean {
    return this.type.override('does') ? this.perform('does', name) : name === 'scalar';
  }

  override assignPmc(value: Pmc): void {
    if (this.type.override('assign_pmc')) this.perform('assignPmc', value);
    else assignOrUndefine(this, value);
  }

  override assignString(value: Str): void {
    if (this.type.override('assign_string_native')) this.perform('assignString', value);
    else this.setString(value);
  }

  override isa(name: Str): boolean {
    const { objectName, pmc } = this.type;
    return name === objectName || pmc.isa(name) || (this.wrapped?.isa(name) ?? false);
  }

  override typeName(): string {
    return this.type.fullName();
  }

  override builtin(): Pmc {
    return this.wrapped?.builtin() ?? this;
  }

  override keyTable(): KeyTable | undefined {
    return this.wrapped?.keyTable();
  }

  override clone(): Pmc {
    if (!this.wrapped || this.type.override('clone')) return super.clone();
    const slots = this.slots.map((value) => (value === NULL ? value : value.clone()));
    return Object.assign(new Instance(this.type), { slots });
  }

  override invoke(...args: Argument[]): Results {
    const sub = this.type.override('invoke');
    return sub ? sub.invoke(...args) : (this.wrapped ?? this.lacks('invoke')).invoke(...args);
  }

  override applyPrefix(operator: PrefixOperator, dest: Pmc | undefined): Pmc {
    const inPlace = dest === this ? this.type.override(`i_${operator}`) : undefined;
    if (inPlace) {
      inPlace.invoke(this);
      return this;
    }
    const sub = this.type.override(operator);
    if (sub) return asPmc(sub.invoke(this, dest ?? NULL));
    return (this.wrapped ?? this.lacks(operator)).applyPrefix(operator, dest);
  }

  override getAttribute(name: Str): Pmc {
    if (this.type.override('get_attr_str')) return super.getAttribute(name);
    return this.slots[this.indexOf(name)];
  }

  override setAttribute(name: Str, value: Pmc): void {
    if (this.type.override('set_attr_str')) super.setAttribute(name, value);
    else this.slots[this.indexOf(name)] = value;
  }

  override getAttributeAt(index: Int): Pmc {
    if (this.type.override('get_attr')) return super.getAttributeAt(index);
    return this.slots[this.checked(index)];
  }

  override setAttributeAt(index: Int, value: Pmc): void {
    if (this.type.override('set_attr')) super.setAttributeAt(index, value);
    else this.slots[this.checked(index)] = value;
  }

  /** A method, so that a read-only object can refuse it. */
  setSlot(index: number, value: Pmc): void {
    this.slots[index] = value;
  }

  private indexOf(name: Str): number {
    return this.layout.indexes.get(textOf(name)) ?? this.lacksAttribute(textOf(name));
  }

  /** An attribute that the class got after this object was made is told by its number. */
  private lacksAttribute(name: string): never {
    const index = this.type.layout.indexes.get(name);
    const description = index === undefined ? `'${name.replace('\0', '\\0')}'` : `#${index}`;
    return fail('ATTRIB_NOT_FOUND', `No such attribute ${description}`);
  }

  private checked(index: Int): number {
    if (index >= 0 && index < this.slots.length) return Number(index);
    return fail('ATTRIB_NOT_FOUND', `No such attribute #${index}`);
  }
}

import type { BuiltinMethod } from './builtin-method.js';
import type { Pmc } from './pmc.js';

/** A built-in type, or a class that a program made. */
export interface PmcType {
  readonly name: string;
  /** The number that `typeof` and `find_type` give. */
  readonly id: number;
  readonly parent?: PmcType;
  /** A class's order of method resolution, itself first. */
  readonly mro?: readonly PmcType[];
  /** The PMC that stands for a class. */
  readonly pmc?: Pmc;
  /** The interfaces that `does` finds. They are not inherited. */
  readonly does?: readonly string[];
  /** As a getter, it is linked only into programs that look for methods. */
  readonly methods?: Readonly<Record<string, BuiltinMethod>>;
  /** Of a class that a program made, whose methods are subs. */
  ownMethod?(name: string): Pmc | undefined;
  /** Likewise: its subs for operators such as `add` that take any other operand, if it has some. */
  readonly operatorMethods?: ReadonlyMap<string, Pmc>;
  /** Its own arithmetic, for either operand. Undefined where it has no such operator. */
  operate?(operator: string, left: Pmc, right: Pmc, dest: Pmc | undefined): Pmc | undefined;
  create(): Pmc;
  createWith?(initializer: Pmc): Pmc;
}

/** A type and all that it inherits from, nearest first. */
export function lineageOf(type: PmcType): readonly PmcType[] {
  return type.mro ?? (type.parent ? [type, ...lineageOf(type.parent)] : [type]);
}

export function isKindOf(type: PmcType, name: string): boolean {
  if (type.mro) return type.mro.some((ancestor) => ancestor.name === name);
  return type.name === name || (type.parent !== undefined && isKindOf(type.parent, name));
}

/** A built-in type that names no interface is a scalar. */
export function hasInterface({ does = ['scalar'] }: PmcType, name: string): boolean {
  return does.includes(name);
}

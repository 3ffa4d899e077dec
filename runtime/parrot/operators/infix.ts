// Applies an infix operator to a PMC: by a short cut for small integers, or else by the program's
// overload, or else by the built-in rule.
import { asPmc, NativeFloat, type Value } from '../calls/values.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { ArgumentType } from '../objects/multi-dispatch.js';
import { NATIVE_TYPE_NUMBERS } from '../pmc/data-types.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, boxString, Scalar } from '../scalars/scalar.js';
import { IntegerType, UndefType } from '../scalars/types.js';
import type { Str } from '../strings/str.js';
import { fastPaths, findOverload, hasOverloads } from './overloads.js';

/** The kind of register that a right operand came from, unless that was a P. */
export type NativeKind = 'int' | 'num' | 'string';

export interface Operands {
  left: Pmc;
  /** Boxed, if need be. */
  right: Pmc;
  kind?: NativeKind;
  /** The PMC to store into. With none, the operator makes one. */
  dest?: Pmc;
}

export interface Operator {
  /** As in the name of an overload, `__add`. */
  readonly name: string;
  /** For two safe integers. A result that is not safe, or NaN, leaves it to `rule`. */
  readonly onIntegers?: (a: number, b: number) => number;
  /** For a scalar on the left. Undefined where its type has no such operator. */
  readonly rule: (operands: Operands) => Pmc | undefined;
}

/** The PMC that receives a result. */
export function destinationOf({ dest, left }: Operands): Pmc {
  return dest ?? left.type.create();
}

export function infix(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Pmc): Pmc {
  const isInteger = right.type === IntegerType;
  const result = isInteger ? onIntegers(operator, dest, left, right.getInteger()) : undefined;
  return result ?? dispatch(operator, dest, left, right);
}

export function infixInt(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Int): Pmc {
  return (
    onIntegers(operator, dest, left, right) ??
    dispatch(operator, dest, left, boxInteger(right), 'int')
  );
}

export function infixNum(operator: Operator, dest: Pmc | undefined, left: Pmc, right: number): Pmc {
  return dispatch(operator, dest, left, boxNumber(right), 'num');
}

export function infixStr(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Str): Pmc {
  return dispatch(operator, dest, left, boxString(right), 'string');
}

/** Undefined unless the operands and the result are all safe integers. */
function onIntegers(operator: Operator, dest: Pmc | undefined, left: Pmc, b: Int): Pmc | undefined {
  const a = left.type === IntegerType && fastPaths.areValid ? left.getInteger() : undefined;
  if (typeof a !== 'number' || typeof b !== 'number') return undefined;
  const result = operator.onIntegers?.(a, b) ?? NaN;
  if (!Number.isSafeInteger(result)) return undefined;
  dest?.setInteger(result);
  return dest ?? boxInteger(result);
}

function dispatch(
  operator: Operator,
  dest: Pmc | undefined,
  left: Pmc,
  right: Pmc,
  kind?: NativeKind,
): Pmc {
  const operands = { left: operandOf(left), right: operandOf(right), kind, dest };
  const { name } = operator;
  const isInPlace = dest === left && !name.startsWith('logical');
  if (isInPlace) operands.dest = operands.left;
  const result =
    applyOverload(name, operands, isInPlace) ??
    applyBuiltin(operator, operands) ??
    noRule(isInPlace ? `i_${name}` : name, operands);
  return result === operands.dest ? (dest ?? result) : result;
}

/** Operators see through references. */
export function operandOf(pmc: Pmc): Pmc {
  const operand = pmc.referent();
  return operand === NULL ? operand.lacks('type') : operand;
}

/** Whether the built-in operators of scalars apply to a PMC. */
export function isScalar(pmc: Pmc): boolean {
  const builtin = pmc.builtin();
  return builtin instanceof Scalar && builtin.type !== UndefType;
}

function applyBuiltin(operator: Operator, operands: Operands): Pmc | undefined {
  const { left, right, dest } = operands;
  const operate = left.builtin().type.operate ?? right.builtin().type.operate;
  return (
    operate?.(operator.name, left, right, dest) ??
    (isScalar(left) ? operator.rule(operands) : undefined)
  );
}

/** A class may have got its sub after that was declared, as by `addmethod`. */
export function overloadFor(name: string, operands: Operands): Pmc | undefined {
  return declaredOverload(name, operands) ?? operands.left.type.operatorMethods?.get(name);
}

function declaredOverload(name: string, { left, right, kind }: Operands): Pmc | undefined {
  if (!hasOverloads()) return undefined;
  const types: ArgumentType[] = [left.type, kind ?? right.type];
  const { type } = left.builtin();
  return findOverload(name, types, isScalar(left) || type.operate ? type.name : undefined);
}

function applyOverload(name: string, operands: Operands, isInPlace: boolean): Pmc | undefined {
  const { left, dest } = operands;
  if (!hasOverloads() && !left.type.operatorMethods) return undefined;
  const inPlace = isInPlace ? overloadFor(`i_${name}`, operands) : undefined;
  if (inPlace) {
    inPlace.invoke(left, rightValue(operands));
    return left;
  }
  const sub = isInPlace && isScalar(left) ? undefined : overloadFor(name, operands);
  return sub && asPmc(sub.invoke(left, rightValue(operands), ...(dest ? [dest] : [])));
}

function rightValue({ right, kind }: Operands): Value {
  if (kind === 'int') return right.getInteger();
  if (kind === 'num') return new NativeFloat(right.getNumber());
  return kind === 'string' ? right.getString() : right;
}

export function noRule(name: string, { left, right, kind }: Operands): never {
  const types = `${left.type.id}, ${kind ? NATIVE_TYPE_NUMBERS[kind] : right.type.id}`;
  return fail('E_SystemExit', `MMD function __${name} not found for types (${types})`);
}

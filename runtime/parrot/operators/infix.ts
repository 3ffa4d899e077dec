// Applies an infix operator to a PMC: by a short cut for plain numbers, or else by the program's
// overload, or else by the built-in rule.
import { asPmc, NativeFloat, type Value } from '../calls/values.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { ArgumentType } from '../objects/multi-dispatch.js';
import { NATIVE_TYPE_NUMBERS } from '../pmc/data-types.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, boxString, Scalar } from '../scalars/scalar.js';
import { FloatType, IntegerType, UndefType } from '../scalars/types.js';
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
  /** For a Float and any number. */
  readonly onFloats?: (a: number, b: number) => number;
  /** An Integer on the left also goes by `onFloats`, unless `onIntegers` applies. */
  readonly widens?: boolean;
  /** For a scalar on the left. Undefined where its type has no such operator. */
  readonly rule: (operands: Operands) => Pmc | undefined;
}

/** The PMC that receives a result. */
export function destinationOf({ dest, left }: Operands): Pmc {
  return dest ?? left.type.create();
}

export function infix(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Pmc): Pmc {
  const { type } = right;
  const isNumber = type === IntegerType || type === FloatType;
  return (
    (isNumber && shortCut(operator, dest, left, (right as Scalar).value, type === IntegerType)) ||
    dispatch(operator, dest, left, right)
  );
}

export function infixInt(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Int): Pmc {
  return (
    shortCut(operator, dest, left, right, true) ??
    dispatch(operator, dest, left, boxInteger(right), 'int')
  );
}

export function infixNum(operator: Operator, dest: Pmc | undefined, left: Pmc, right: number): Pmc {
  return (
    shortCut(operator, dest, left, right, false) ??
    dispatch(operator, dest, left, boxNumber(right), 'num')
  );
}

export function infixStr(operator: Operator, dest: Pmc | undefined, left: Pmc, right: Str): Pmc {
  return dispatch(operator, dest, left, boxString(right), 'string');
}

function shortCut(
  { onIntegers, onFloats, widens }: Operator,
  dest: Pmc | undefined,
  left: Pmc,
  b: Int | Str,
  isInteger: boolean,
): Pmc | undefined {
  const { type, value: a } = left as Scalar;
  if (typeof a !== 'number' || typeof b !== 'number' || !fastPaths.areValid) return undefined;
  if (type === IntegerType && isInteger && onIntegers) {
    const result = onIntegers(a, b);
    if (!(Math.abs(result) <= Number.MAX_SAFE_INTEGER)) return undefined;
    if (!dest) return boxInteger(result);
    dest.setInteger(result);
    return dest;
  }
  if (!onFloats || !(type === FloatType || (type === IntegerType && widens))) return undefined;
  if (!dest) return boxNumber(onFloats(a, b));
  dest.setNumber(onFloats(a, b));
  return dest;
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

export function overloadFor(name: string, { left, right, kind }: Operands): Pmc | undefined {
  if (!hasOverloads()) return undefined;
  const types: ArgumentType[] = [left.type, kind ?? right.type];
  const { type } = left.builtin();
  return findOverload(name, types, isScalar(left) || type.operate ? type.name : undefined);
}

function applyOverload(name: string, operands: Operands, isInPlace: boolean): Pmc | undefined {
  if (!hasOverloads()) return undefined;
  const { left, dest } = operands;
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

// Arithmetic on an Integer that the compiler keeps in a local, since nothing else can reach it.
import { type Int, isSafeResult, modulo } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger } from '../scalars/scalar.js';
import { IntegerType } from '../scalars/types.js';
import { Add, isBig, Modulus, Multiply, refuseOperand, Subtract } from './arithmetic.js';
import { comparePmcs } from './comparison.js';
import { infix, type Operator } from './infix.js';

/** A number while it is safe. Beyond, it is an Integer or a BigInt that is never changed. */
export type Unboxed = number | Pmc;

/** The right operand of an opcode may also be an I. */
type Operand = Unboxed | Int;

export function boxUnboxed(value: Operand): Pmc {
  return typeof value === 'number' || typeof value === 'bigint' ? boxInteger(value) : value.clone();
}

function unbox(pmc: Pmc): Unboxed {
  const value = pmc.type === IntegerType ? pmc.getInteger() : undefined;
  return typeof value === 'number' ? value : pmc;
}

// `former` is what the result replaces. It matters because a BigInt stays one.

function inGeneral(operator: Operator, left: Unboxed, right: Operand, former: Unboxed): Unboxed {
  return unbox(infix(operator, boxUnboxed(former), boxUnboxed(left), boxUnboxed(right)));
}

export function addUnboxed(left: Unboxed, right: Operand, former: Unboxed = 0): Unboxed {
  if (typeof left === 'number' && typeof right === 'number' && typeof former === 'number') {
    const sum = left + right;
    if (isSafeResult(sum)) return sum;
  }
  return inGeneral(Add, left, right, former);
}

export function subtractUnboxed(left: Unboxed, right: Operand, former: Unboxed = 0): Unboxed {
  if (typeof left === 'number' && typeof right === 'number' && typeof former === 'number') {
    const difference = left - right;
    if (isSafeResult(difference)) return difference;
  }
  return inGeneral(Subtract, left, right, former);
}

export function multiplyUnboxed(left: Unboxed, right: Operand, former: Unboxed = 0): Unboxed {
  if (typeof left === 'number' && typeof right === 'number' && typeof former === 'number') {
    const product = left * right + 0;
    if (isSafeResult(product)) return product;
  }
  return inGeneral(Multiply, left, right, former);
}

export function moduloUnboxed(left: Unboxed, right: Operand, former: Unboxed = 0): Unboxed {
  if (typeof left === 'number' && typeof right === 'number' && typeof former === 'number') {
    if (right !== 0) return modulo(left, right) as number;
  }
  return inGeneral(Modulus, left, right, former);
}

export function assignUnboxed(value: Operand, former: Unboxed = 0): Unboxed {
  if (typeof value === 'number' && typeof former === 'number') return value;
  const pmc = boxUnboxed(former);
  pmc.assignPmc(boxUnboxed(value));
  return unbox(pmc);
}

/** Unlike a sum, this wraps at 64 bits. */
export function stepUnboxed(value: Unboxed, step: 1 | -1): Unboxed {
  if (typeof value === 'number' && isSafeResult(value + step)) return value + step;
  const pmc = boxUnboxed(value);
  if (step > 0) pmc.increment();
  else pmc.decrement();
  return unbox(pmc);
}

/** Only the sign of the result has a meaning. */
export function compareUnboxed(left: Unboxed, right: Operand): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return comparePmcs(boxUnboxed(left), boxUnboxed(right));
}

export function isUnboxedTrue(value: Unboxed): boolean {
  return typeof value === 'number' ? value !== 0 : value.getBool();
}

export function unboxedAsInt(value: Unboxed): Int {
  return typeof value === 'number' ? value : value.getInteger();
}

export function unboxedAsFloat(value: Operand): number {
  return typeof value === 'number' ? value : boxUnboxed(value).getNumber();
}

/** The left operand of an opcode whose right one is a Float, which a BigInt refuses. */
export function unboxedBeforeFloat(value: Unboxed, opcode: string): number {
  if (typeof value === 'number') return value;
  return isBig(value) ? refuseOperand(opcode) : value.getNumber();
}

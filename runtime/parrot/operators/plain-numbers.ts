// Short cuts for the commonest operators on an Integer or a Float. Each operator has functions of
// its own, with one sum for integers and another for floats, so that V8 compiles each to the bare
// operation. Anything unusual makes the result NaN or too large, and goes the general way.
import { type Int, isSafeResult, modulo } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, type Scalar } from '../scalars/scalar.js';
import { FloatType, IntegerType } from '../scalars/types.js';
import { Add, Divide, Modulus, Multiply, Subtract } from './arithmetic.js';
import { infix, infixInt, infixNum } from './infix.js';
import { fastPaths } from './overloads.js';

type Destination = Pmc | undefined;
type SmallInteger = Scalar & { value: number };

function isSmall(pmc: Pmc): pmc is SmallInteger {
  return pmc.type === IntegerType && typeof (pmc as Scalar).value === 'number';
}

function small(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

function numberIn(pmc: Pmc): number {
  const { type } = pmc;
  return type === FloatType || type === IntegerType ? small((pmc as Scalar).value) : NaN;
}

function fitsInteger(result: number): boolean {
  return isSafeResult(result) && fastPaths.areValid;
}

function fitsFloat(result: number): boolean {
  return Math.abs(result) <= Number.MAX_VALUE && fastPaths.areValid;
}

// These two cannot fail. V8 would have to allocate a PMC that might be merged with a failure.

function storeInteger(dest: Destination, result: Int): Pmc {
  if (dest === undefined) return boxInteger(result);
  dest.setInteger(result);
  return dest;
}

function storeFloat(dest: Destination, result: number): Pmc {
  if (dest === undefined) return boxNumber(result);
  dest.setNumber(result);
  return dest;
}

export function addPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  if (isSmall(left) && isSmall(right)) {
    const whole = left.value + right.value;
    return fitsInteger(whole) ? storeInteger(dest, whole) : infix(Add, dest, left, right);
  }
  const result = numberIn(left) + numberIn(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infix(Add, dest, left, right);
}

export function addPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  if (isSmall(left)) {
    const whole = left.value + small(right);
    return fitsInteger(whole) ? storeInteger(dest, whole) : infixInt(Add, dest, left, right);
  }
  const result = numberIn(left) + small(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infixInt(Add, dest, left, right);
}

export function addPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  const result = numberIn(left) + right;
  return fitsFloat(result) ? storeFloat(dest, result) : infixNum(Add, dest, left, right);
}

export function subtractPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  if (isSmall(left) && isSmall(right)) {
    const whole = left.value - right.value;
    return fitsInteger(whole) ? storeInteger(dest, whole) : infix(Subtract, dest, left, right);
  }
  const result = numberIn(left) - numberIn(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infix(Subtract, dest, left, right);
}

export function subtractPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  if (isSmall(left)) {
    const whole = left.value - small(right);
    return fitsInteger(whole) ? storeInteger(dest, whole) : infixInt(Subtract, dest, left, right);
  }
  const result = numberIn(left) - small(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infixInt(Subtract, dest, left, right);
}

export function subtractPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  const result = numberIn(left) - right;
  return fitsFloat(result) ? storeFloat(dest, result) : infixNum(Subtract, dest, left, right);
}

export function multiplyPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  if (isSmall(left) && isSmall(right)) {
    const whole = left.value * right.value + 0;
    return fitsInteger(whole) ? storeInteger(dest, whole) : infix(Multiply, dest, left, right);
  }
  const result = numberIn(left) * numberIn(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infix(Multiply, dest, left, right);
}

export function multiplyPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  if (isSmall(left)) {
    const whole = left.value * small(right) + 0;
    return fitsInteger(whole) ? storeInteger(dest, whole) : infixInt(Multiply, dest, left, right);
  }
  const result = numberIn(left) * small(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infixInt(Multiply, dest, left, right);
}

export function multiplyPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  const result = numberIn(left) * right;
  return fitsFloat(result) ? storeFloat(dest, result) : infixNum(Multiply, dest, left, right);
}

export function dividePmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = numberIn(left) / numberIn(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infix(Divide, dest, left, right);
}

export function dividePmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  const result = numberIn(left) / small(right);
  return fitsFloat(result) ? storeFloat(dest, result) : infixInt(Divide, dest, left, right);
}

export function dividePmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  const result = numberIn(left) / right;
  return fitsFloat(result) ? storeFloat(dest, result) : infixNum(Divide, dest, left, right);
}

function hasPlainRemainder(dividend: number, divisor: Int): boolean {
  return dividend >= 0 && divisor > 0 && fastPaths.areValid;
}

export function moduloPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  if (isSmall(left) && isSmall(right) && hasPlainRemainder(left.value, right.value)) {
    return storeInteger(dest, modulo(left.value, right.value));
  }
  return infix(Modulus, dest, left, right);
}

export function moduloPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  if (isSmall(left) && hasPlainRemainder(left.value, right)) {
    return storeInteger(dest, modulo(left.value, right));
  }
  return infixInt(Modulus, dest, left, right);
}

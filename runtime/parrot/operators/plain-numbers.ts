// Short cuts for the commonest operators on an Integer or a Float. Each operator has functions of
// its own, so that V8 compiles it to the bare operation. Anything unusual makes the result NaN or
// too large, and goes the general way.
import { type Int, modulo } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, type Scalar } from '../scalars/scalar.js';
import { FloatType, IntegerType } from '../scalars/types.js';
import { Add, Divide, Modulus, Multiply, Subtract } from './arithmetic.js';
import { infix, infixInt, infixNum } from './infix.js';
import { fastPaths } from './overloads.js';

type Destination = Pmc | undefined;

function small(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

function numberIn(pmc: Pmc): number {
  const { type } = pmc;
  return type === IntegerType || type === FloatType ? small((pmc as Scalar).value) : NaN;
}

function isInteger(pmc: Pmc): boolean {
  return pmc.type === IntegerType;
}

/** Gives the PMC that it has stored into, or undefined if the general way must be taken. */
function store(dest: Destination, result: number, isWhole: boolean): Destination {
  const limit = isWhole ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  if (!(Math.abs(result) <= limit && fastPaths.areValid)) return undefined;
  if (dest === undefined) return isWhole ? boxInteger(result + 0) : boxNumber(result);
  if (isWhole) dest.setInteger(result + 0);
  else dest.setNumber(result);
  return dest;
}

/** Only an Integer by a positive integer has a short cut. */
function remainderOf(left: Pmc, divisor: number): number {
  const dividend = numberIn(left);
  return isInteger(left) && dividend >= 0 && divisor > 0 ? small(modulo(dividend, divisor)) : NaN;
}

export function addPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = numberIn(left) + numberIn(right);
  return store(dest, result, isInteger(left) && isInteger(right)) ?? infix(Add, dest, left, right);
}

export function addPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  const result = numberIn(left) + small(right);
  return store(dest, result, isInteger(left)) ?? infixInt(Add, dest, left, right);
}

export function addPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  return store(dest, numberIn(left) + right, false) ?? infixNum(Add, dest, left, right);
}

export function subtractPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = numberIn(left) - numberIn(right);
  return (
    store(dest, result, isInteger(left) && isInteger(right)) ?? infix(Subtract, dest, left, right)
  );
}

export function subtractPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  const result = numberIn(left) - small(right);
  return store(dest, result, isInteger(left)) ?? infixInt(Subtract, dest, left, right);
}

export function subtractPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  return store(dest, numberIn(left) - right, false) ?? infixNum(Subtract, dest, left, right);
}

export function multiplyPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = numberIn(left) * numberIn(right);
  return (
    store(dest, result, isInteger(left) && isInteger(right)) ?? infix(Multiply, dest, left, right)
  );
}

export function multiplyPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  const result = numberIn(left) * small(right);
  return store(dest, result, isInteger(left)) ?? infixInt(Multiply, dest, left, right);
}

export function multiplyPmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  return store(dest, numberIn(left) * right, false) ?? infixNum(Multiply, dest, left, right);
}

export function dividePmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = numberIn(left) / numberIn(right);
  return store(dest, result, false) ?? infix(Divide, dest, left, right);
}

export function dividePmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  const result = numberIn(left) / small(right);
  return store(dest, result, false) ?? infixInt(Divide, dest, left, right);
}

export function dividePmcNum(dest: Destination, left: Pmc, right: number): Pmc {
  return store(dest, numberIn(left) / right, false) ?? infixNum(Divide, dest, left, right);
}

export function moduloPmcs(dest: Destination, left: Pmc, right: Pmc): Pmc {
  const result = isInteger(right) ? remainderOf(left, numberIn(right)) : NaN;
  return store(dest, result, true) ?? infix(Modulus, dest, left, right);
}

export function moduloPmcInt(dest: Destination, left: Pmc, right: Int): Pmc {
  return store(dest, remainderOf(left, small(right)), true) ?? infixInt(Modulus, dest, left, right);
}

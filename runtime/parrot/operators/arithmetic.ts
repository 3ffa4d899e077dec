// The arithmetic operators on scalars.
import { fail } from '../errors.js';
import { CHECKS, currentMachine } from '../machine.js';
import { divideByZero, intFromBig, intFromNum, modulo, remainder } from '../numbers/int.js';
import { moduloNum, power } from '../numbers/num.js';
import type { Pmc } from '../pmc/pmc.js';
import { bigOf, bigPower, fitsInt } from '../scalars/big-integers.js';
import { setBig } from '../scalars/scalar.js';
import { BigIntType, BooleanType, IntegerType, StringType } from '../scalars/types.js';
import { destinationOf, type Operands, type Operator } from './infix.js';

interface Arithmetic extends Omit<Operator, 'rule'> {
  /** As in the message for a BigInt with an operand that it cannot take. */
  opcode: string;
  onFloats: (a: number, b: number) => number;
  onBigs: (a: bigint, b: bigint) => bigint;
  /** For an Integer on the left. Undefined where the operands are taken as floats. */
  exact: (operands: Operands) => number | bigint | undefined;
}

export function isInteger(pmc: Pmc): boolean {
  const { type } = pmc.builtin();
  return type === IntegerType || type === BooleanType;
}

export function isBig(pmc: Pmc): boolean {
  return pmc.builtin().type === BigIntType;
}

export function storeBig(operands: Operands, value: bigint): Pmc {
  const dest = destinationOf(operands);
  setBig(dest, value);
  return dest;
}

/** An integer that has outgrown 64 bits becomes a BigInt. */
export function storeExact(operands: Operands, value: number | bigint): Pmc {
  if (typeof value === 'bigint' && !fitsInt(value)) {
    return currentMachine().checks & CHECKS.overflow
      ? fail('ERR_OVERFLOW', 'Integer overflow')
      : storeBig(operands, value);
  }
  const dest = destinationOf(operands);
  dest.setInteger(typeof value === 'bigint' ? intFromBig(value) : value);
  return dest;
}

/** A BigInt works only with another, or with an Integer. */
export function refuseOperand(opcode: string): never {
  return fail('E_NotImplementedError', `unimp ${opcode}`);
}

function calculate(operator: Arithmetic, operands: Operands): Pmc {
  const { left, right, kind } = operands;
  const takesBig = operator.name !== 'pow';
  if ((isBig(left) && kind !== 'num') || (isInteger(left) && isBig(right) && takesBig)) {
    if (takesBig && !isBig(right) && !isInteger(right)) refuseOperand(operator.opcode);
    return storeBig(operands, operator.onBigs(bigOf(left), bigOf(right)));
  }
  const exact = isInteger(left) ? operator.exact(operands) : undefined;
  if (exact !== undefined) return storeExact(operands, exact);

  const result = operator.onFloats(left.getNumber(), right.getNumber());
  const takesRightType = isInteger(left) && !kind && ['add', 'sub'].includes(operator.opcode);
  const dest = operands.dest ?? (takesRightType ? right : left).type.create();
  dest.setNumber(result);
  return dest;
}

function arithmetic(operator: Arithmetic): Operator {
  const { name, onIntegers } = operator;
  return { name, onIntegers, rule: (operands) => calculate(operator, operands) };
}

function nonZero<Divisor extends number | bigint>(divisor: Divisor, operation: string): Divisor {
  return Number(divisor) === 0 ? fail('E_ZeroDivisionError', `${operation} by zero`) : divisor;
}

export function divideFloats(a: number, b: number): number {
  return a / nonZero(b, 'float division');
}

function floorQuotient(a: bigint, b: bigint): bigint {
  if (b === 0n) divideByZero();
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** Never negative, as GMP has it. */
function bigModulus(a: bigint, b: bigint): bigint {
  const divisor = b < 0n ? -b : b;
  return a - floorQuotient(a, divisor) * divisor;
}

/** The operation on floats is exact where its result is safe. */
function exactly(
  { left, right }: Operands,
  { onFloats, onBigs }: Pick<Arithmetic, 'onFloats' | 'onBigs'>,
): number | bigint {
  const [a, b] = [left.getInteger(), right.getInteger()];
  const estimate = typeof a === 'number' && typeof b === 'number' ? onFloats(a, b) + 0 : NaN;
  return Number.isSafeInteger(estimate) ? estimate : onBigs(BigInt(a), BigInt(b));
}

export const Add = arithmetic({
  name: 'add',
  opcode: 'add',
  onFloats: (a, b) => a + b,
  onBigs: (a, b) => a + b,
  exact(operands) {
    return isInteger(operands.right) ? exactly(operands, this) : undefined;
  },
});

export const Subtract = arithmetic({
  name: 'subtract',
  opcode: 'sub',
  onFloats: (a, b) => a - b,
  onBigs: (a, b) => a - b,
  exact(operands) {
    return isInteger(operands.right) ? exactly(operands, this) : undefined;
  },
});

export const Multiply = arithmetic({
  name: 'multiply',
  opcode: 'mul',
  onFloats: (a, b) => a * b,
  onBigs: (a, b) => a * b,
  exact(operands) {
    const { left, right, dest } = operands;
    const isExact = isInteger(right) || (right.builtin().type === StringType && dest !== left);
    return isExact ? exactly(operands, this) : undefined;
  },
});

export const Divide = arithmetic({
  name: 'divide',
  opcode: 'div',
  onFloats: divideFloats,
  onBigs: floorQuotient,
  exact: () => undefined,
});

export const FloorDivide = arithmetic({
  name: 'floor_divide',
  opcode: 'fdiv',
  onIntegers: (a, b) => Math.floor(a / b) + 0,
  onFloats: (a, b) => Math.floor(divideFloats(a, b)),
  onBigs: floorQuotient,
  exact({ left, right }) {
    const quotient = divideFloats(left.getNumber(), right.getNumber());
    return intFromNum(Math.floor(quotient));
  },
});

export const Modulus = arithmetic({
  name: 'modulus',
  opcode: 'mod',
  onIntegers: (a, b) => (b === 0 ? NaN : (modulo(a, b) as number)),
  onFloats: (a, b) => moduloNum(a, nonZero(b, 'float modulus')),
  onBigs: bigModulus,
  exact({ left, right, kind }) {
    nonZero(kind === 'num' ? right.getNumber() : right.getInteger(), 'int modulus');
    return modulo(left.getInteger(), right.getInteger());
  },
});

export const CModulus = arithmetic({
  name: 'cmodulus',
  opcode: 'mod',
  onIntegers: (a, b) => (a % b) + 0,
  onFloats: (a, b) => a % nonZero(b, 'float cmodulus'),
  onBigs: bigModulus,
  exact({ left, right, kind }) {
    if (kind === 'num') {
      return intFromNum(left.getNumber() % nonZero(right.getNumber(), 'int cmodulus'));
    }
    return remainder(left.getInteger(), nonZero(right.getInteger(), 'int cmodulus'));
  },
});

export const Power = arithmetic({
  name: 'pow',
  opcode: 'pow',
  onFloats: power,
  onBigs: (a, b) => (b < 0n ? fail('E_ValueError', 'negative power of a BigInt') : bigPower(a, b)),
  exact({ left, right, kind }) {
    const base = bigOf(left);
    const exponent = bigOf(right);
    if (kind === 'num' || exponent < 0n) return undefined;
    // In Parrot every power of the Integer 0 is 1.
    return base === 0n ? 1n : bigPower(base, exponent);
  },
});

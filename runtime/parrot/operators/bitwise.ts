// The bitwise and logical operators on scalars.
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRightLogical } from '../numbers/bits.js';
import type { Int } from '../numbers/int.js';
import { bigOf } from '../scalars/big-integers.js';
import { isBig, storeBig, storeExact } from './arithmetic.js';
import { destinationOf, type Operator } from './infix.js';

function integerOperator(name: string, compute: (a: Int, b: Int) => Int): Operator {
  return {
    name,
    onIntegers: (a, b) => Number(compute(a, b)),
    rule(operands) {
      if (isBig(operands.left)) return undefined;
      const result = compute(operands.left.getInteger(), operands.right.getInteger());
      const dest = destinationOf(operands);
      dest.setInteger(result);
      return dest;
    },
  };
}

export const BitwiseAnd = integerOperator('bitwise_and', bitAnd);
export const BitwiseOr = integerOperator('bitwise_or', bitOr);
export const BitwiseXor = integerOperator('bitwise_xor', bitXor);
export const LogicalShiftRight = integerOperator('bitwise_lsr', shiftRightLogical);

/** Shifts of up to so many places cannot take a safe integer past 64 bits. */
const SHORT_SHIFT = 10;

function shiftOperator(name: string, direction: 1 | -1): Operator {
  return {
    name,
    onIntegers(a, b) {
      const places = b * direction;
      return places > -64 && places <= SHORT_SHIFT ? Number(shiftLeft(a, places)) : NaN;
    },
    rule(operands) {
      const places = BigInt(operands.right.getInteger()) * BigInt(direction);
      const value = bigOf(operands.left);
      if (isBig(operands.left) || places >= 64n) {
        // A BigInt shifts its magnitude, and so rounds towards zero.
        return storeBig(operands, value < 0n ? -(-value << places) : value << places);
      }
      return storeExact(operands, places <= -64n ? 0n : value << places);
    },
  };
}

export const ShiftLeft = shiftOperator('bitwise_shl', 1);
export const ShiftRight = shiftOperator('bitwise_shr', -1);

// These give one of their operands, and leave the destination alone.

export const LogicalOr: Operator = {
  name: 'logical_or',
  rule: ({ left, right }) => (left.getBool() ? left : right),
};

export const LogicalAnd: Operator = {
  name: 'logical_and',
  rule: ({ left, right }) => (left.getBool() ? right : left),
};

export const LogicalXor: Operator = {
  name: 'logical_xor',
  rule({ left, right }) {
    const isLeftTrue = left.getBool();
    if (isLeftTrue !== right.getBool()) return isLeftTrue ? left : right;
    const falsehood = left.type.create();
    falsehood.setBool(0);
    return falsehood;
  },
};

// The operators that take scalars as strings.
import type { Pmc } from '../pmc/pmc.js';
import { stringAnd, stringOr, stringXor } from '../strings/bitwise.js';
import { concat, repeat } from '../strings/operations.js';
import type { Str } from '../strings/str.js';
import { destinationOf, type Operator } from './infix.js';

function textOperator(name: string, compute: (left: Str, right: Pmc) => Str): Operator {
  return {
    name,
    rule(operands) {
      const result = compute(operands.left.getString(), operands.right);
      const dest = destinationOf(operands);
      dest.setString(result);
      return dest;
    },
  };
}

export const Concatenate = textOperator('concatenate', (a, b) => concat(a, b.getString()));
export const Repeat = textOperator('repeat', (a, b) => repeat(a, b.getInteger()));
export const StringAnd = textOperator('bitwise_ands', (a, b) => stringAnd(a, b.getString()));
export const StringOr = textOperator('bitwise_ors', (a, b) => stringOr(a, b.getString()));
export const StringXor = textOperator('bitwise_xors', (a, b) => stringXor(a, b.getString()));

// The operators that take scalars as strings.
import type { Pmc } from '../pmc/pmc.js';
import { boxString, Scalar } from '../scalars/scalar.js';
import { StringType } from '../scalars/types.js';
import { stringAnd, stringOr, stringXor } from '../strings/bitwise.js';
import { concat, repeat } from '../strings/operations.js';
import type { Str } from '../strings/str.js';
import { isBig } from './arithmetic.js';
import { destinationOf, infix, infixStr, type Operator } from './infix.js';
import { fastPaths } from './overloads.js';

function textOperator(name: string, compute: (left: Str, right: Pmc) => Str): Operator {
  return {
    name,
    rule(operands) {
      if (isBig(operands.left)) return undefined;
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

function concatenate(dest: Pmc | undefined, left: Pmc, right: Str): Pmc {
  const result = concat(left.getString(), right);
  dest?.setString(result);
  return dest ?? boxString(result);
}

export function concatenatePmcs(dest: Pmc | undefined, left: Pmc, right: Pmc): Pmc {
  const isPlain = left.type === StringType && right instanceof Scalar && fastPaths.areValid;
  return isPlain
    ? concatenate(dest, left, right.getString())
    : infix(Concatenate, dest, left, right);
}

export function concatenatePmcStr(dest: Pmc | undefined, left: Pmc, right: Str): Pmc {
  const isPlain = left.type === StringType && fastPaths.areValid;
  return isPlain ? concatenate(dest, left, right) : infixStr(Concatenate, dest, left, right);
}

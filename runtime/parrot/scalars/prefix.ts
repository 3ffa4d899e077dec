// The prefix operators on scalars.
import { bitNot } from '../numbers/bits.js';
import { absolute, negate } from '../numbers/int.js';
import type { Pmc, PrefixOperator } from '../pmc/pmc.js';
import { stringNot } from '../strings/bitwise.js';
import { isStr } from '../strings/str.js';
import { bigOf } from './big-integers.js';
import { type Scalar, setBig } from './scalar.js';
import { BigIntType, FloatType, UndefType } from './types.js';

const RULES: Record<PrefixOperator, (operand: Scalar, result: Pmc) => void> = {
  neg(operand, result) {
    if (operand.type === BigIntType) setBig(result, -bigOf(operand));
    else if (operand.type === FloatType) result.setNumber(-operand.getNumber());
    else result.setInteger(negate(operand.getInteger()));
  },
  absolute(operand, result) {
    if (operand.type === FloatType) return result.setNumber(Math.abs(operand.getNumber()));
    if (operand.type !== BigIntType) return result.setInteger(absolute(operand.getInteger()));
    const value = bigOf(operand);
    setBig(result, value < 0n ? -value : value);
  },
  bitwise_not: (operand, result) => result.setInteger(bitNot(operand.getInteger())),
  bitwise_nots: (operand, result) => result.setString(stringNot(operand.getString())),
  logical_not: (operand, result) => result.setBool(operand.getBool() ? 0 : 1),
};

export function applyToScalar(
  operator: PrefixOperator,
  operand: Scalar,
  dest: Pmc | undefined,
): Pmc {
  const missing = isStr(operand.value) ? 'absolute' : 'bitwise_nots';
  if (operator === missing || operand.type === UndefType) {
    operand.lacks(dest === operand ? `i_${operator}` : operator);
  }
  const result = dest ?? operand.type.create();
  RULES[operator](operand, result);
  return result;
}

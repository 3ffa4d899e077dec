// Comparisons of PMCs. The type of the left operand decides how the right one is taken.
import { asInt } from '../calls/values.js';
import type { Int } from '../numbers/int.js';
import { compareNumbers } from '../numbers/num.js';
import type { Pmc } from '../pmc/pmc.js';
import { wholeOf } from '../scalars/big-integers.js';
import { boxInteger, type Scalar } from '../scalars/scalar.js';
import { FloatType, IntegerType, StringType, UndefType } from '../scalars/types.js';
import { compareStrings, stringsEqual } from '../strings/compare.js';
import { isBig, isInteger, refuseOperand } from './arithmetic.js';
import { isScalar, noRule, type Operands, operandOf, overloadFor } from './infix.js';
import { fastPaths } from './overloads.js';

type Rule = (left: Pmc, right: Pmc) => number | boolean | undefined;

function dispatch(name: string, leftPmc: Pmc, rightPmc: Pmc, rule: Rule): number {
  const left = operandOf(leftPmc);
  const right = operandOf(rightPmc);
  const operands: Operands = { left, right };
  const sub = overloadFor(name, operands);
  return Number(
    sub ? asInt(sub.invoke(left, right)) : (rule(left, right) ?? noRule(name, operands)),
  );
}

function compareAsFloats(left: Pmc, right: Pmc): number {
  return compareNumbers(left.getNumber(), right.getNumber());
}

/** For an Integer or a BigInt on the left. */
function compareAsIntegers(left: Pmc, right: Pmc, opcode: string): number {
  if (isBig(left) && !isBig(right) && !isInteger(right)) refuseOperand(opcode);
  return compareNumbers(wholeOf(left), wholeOf(right));
}

function isWhole(pmc: Pmc): boolean {
  return isInteger(pmc) || isBig(pmc);
}

function equalityRule(left: Pmc, right: Pmc): boolean {
  const builtin = left.builtin();
  if (builtin.type === UndefType) return right.builtin().type === UndefType;
  if (builtin.type === FloatType) return left.getNumber() === right.getNumber();
  if (isWhole(left)) return compareAsIntegers(left, right, 'eq') === 0;
  if (isScalar(left)) return stringsEqual(left.getString(), right.getString());
  return left === right || builtin.isEqual(right.builtin());
}

function numericOrderRule(left: Pmc, right: Pmc): number | undefined {
  if (!isScalar(left)) return undefined;
  const { type } = right.builtin();
  const isExact = isWhole(left) && type !== FloatType && type !== StringType;
  return isExact ? compareAsIntegers(left, right, 'cmp') : compareAsFloats(left, right);
}

function stringOrderRule(left: Pmc, right: Pmc): number | undefined {
  return isScalar(left) ? compareStrings(left.getString(), right.getString()) : undefined;
}

function orderRule(left: Pmc, right: Pmc): number | undefined {
  const isNumber = isWhole(left) || left.builtin().type === FloatType;
  return isNumber ? numericOrderRule(left, right) : stringOrderRule(left, right);
}

function isPlainNumber({ type }: Pmc): boolean {
  return (type === IntegerType || type === FloatType) && fastPaths.areValid;
}

function arePlainStrings(left: Pmc, right: Pmc): boolean {
  return left.type === StringType && right.type === StringType && fastPaths.areValid;
}

/** The value of a PMC for which `isPlainNumber` holds. */
function numberIn(pmc: Pmc): Int {
  return (pmc as Scalar).value as Int;
}

export function pmcsEqual(left: Pmc, right: Pmc): boolean {
  if (isPlainNumber(left) && right.type === left.type) return numberIn(left) === numberIn(right);
  if (arePlainStrings(left, right)) return stringsEqual(left.getString(), right.getString());
  return dispatch('is_equal', left, right, equalityRule) !== 0;
}

export function pmcEqualsInt(left: Pmc, right: Int): boolean {
  if (left.type === IntegerType && fastPaths.areValid) return numberIn(left) === right;
  return pmcsEqual(left, boxInteger(right));
}

export function comparePmcs(left: Pmc, right: Pmc): number {
  if (isPlainNumber(left) && isPlainNumber(right)) {
    return compareNumbers(numberIn(left), numberIn(right));
  }
  if (arePlainStrings(left, right)) return compareStrings(left.getString(), right.getString());
  return dispatch('cmp', left, right, orderRule);
}

export function comparePmcToInt(left: Pmc, right: Int): number {
  if (isPlainNumber(left)) return compareNumbers(numberIn(left), right);
  return dispatch('cmp', left, boxInteger(right), orderRule);
}

export function equalAsNumbers(left: Pmc, right: Pmc): boolean {
  return dispatch('is_equal_num', left, right, (a, b) => a.getNumber() === b.getNumber()) !== 0;
}

export function equalAsStrings(left: Pmc, right: Pmc): boolean {
  const rule: Rule = (a, b) => stringsEqual(a.getString(), b.getString());
  return dispatch('is_equal_string', left, right, rule) !== 0;
}

export function compareAsNumbers(left: Pmc, right: Pmc): number {
  return dispatch('cmp_num', left, right, numericOrderRule);
}

export function compareAsStrings(left: Pmc, right: Pmc): number {
  return dispatch('cmp_string', left, right, stringOrderRule);
}

export function isSamePmc(left: Pmc, right: Pmc): boolean {
  return left === right || left.isSame(right);
}

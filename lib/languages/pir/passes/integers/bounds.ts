// The interval of each integer operation's result, from those of its operands.
import type { IntegerOperation } from '../../opcodes/opcode.js';
import {
  ANY,
  atCorners,
  between,
  constantIn,
  COUNTER_BOUND,
  exactly,
  greatest,
  hasZero,
  type Interval,
  isWithin,
  LARGEST_COUNTER_STEP,
  least,
  magnitude,
  spanning,
  union,
} from './intervals.js';

/** The result may lie beyond 64 bits, where the real one wraps. */
type Bounds = (a: Interval, b: Interval) => Interval;

export const SHIFT_COUNTS = between(0n, 63n);

const negate = ({ min, max }: Interval): Interval => between(-max, -min);

const add: Bounds = (a, b) => {
  if (magnitude(a) < magnitude(b)) return add(b, a);
  const isStep = magnitude(b) <= LARGEST_COUNTER_STEP;
  const moved = (bound: bigint, step: bigint): bigint =>
    isStep && (bound === COUNTER_BOUND || bound === -COUNTER_BOUND) ? bound : bound + step;
  return between(moved(a.min, b.min), moved(a.max, b.max));
};

const divide: Bounds = (a, b) => {
  if (!hasZero(b)) return atCorners(a, b, (x, y) => x / y);
  return a.min >= 0n && b.min >= 0n ? between(0n, a.max) : spanning(-magnitude(a), magnitude(a));
};

const modulo: Bounds = (a, b) => {
  const rests = spanning(0n, least(b.min + 1n, 0n), greatest(b.max - 1n, 0n));
  if (hasZero(b)) return union(rests, a);
  return a.min >= 0n && b.min > 0n ? between(0n, least(a.max, rests.max)) : rests;
};

const remainder: Bounds = (a, b) => {
  const largest = greatest(least(magnitude(a), magnitude(b) - 1n), 0n);
  return between(a.min < 0n ? -largest : 0n, a.max > 0n ? largest : 0n);
};

/** All that has no more bits than the operands. */
const sameWidth: Bounds = (a, b) => {
  const limit = 1n << BigInt([a.max, b.max, ~a.min, ~b.min].reduce(greatest).toString(2).length);
  return between(a.min < 0n || b.min < 0n ? -limit : 0n, limit - 1n);
};

const and: Bounds = (a, b) => {
  const masks = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
  return masks.length > 0 ? between(0n, masks.reduce(least)) : sameWidth(a, b);
};

const shiftRight: Bounds = (a, b) =>
  isWithin(b, SHIFT_COUNTS) ? atCorners(a, b, (x, y) => x >> y) : ANY;

const shiftRightLogical: Bounds = (a, b) => {
  if (a.min >= 0n) return isWithin(b, SHIFT_COUNTS) ? shiftRight(a, b) : between(0n, a.max);
  const count = constantIn(b);
  return count && isWithin(b, SHIFT_COUNTS) ? between(0n, (2n ** 64n - 1n) >> count) : ANY;
};

const BOUNDS: Record<IntegerOperation, Bounds> = {
  copy: (a) => a,
  increment: (a) => add(a, exactly(1n)),
  decrement: (a) => add(a, exactly(-1n)),
  negate,
  absolute: (a) => between(0n, magnitude(a)),
  not: (a) => between(~a.max, ~a.min),
  add,
  subtract: (a, b) => add(a, negate(b)),
  multiply: (a, b) => atCorners(a, b, (x, y) => x * y),
  divide,
  modulo,
  remainder,
  and,
  or: sameWidth,
  xor: sameWidth,
  shiftLeft: (a, b) => (isWithin(b, SHIFT_COUNTS) ? atCorners(a, b, (x, y) => x << y) : ANY),
  shiftRight,
  shiftRightLogical,
};

export function boundsOf(operation: IntegerOperation, [a, b]: Interval[]): Interval {
  const result = BOUNDS[operation](a, b);
  return isWithin(result, ANY) ? result : ANY;
}

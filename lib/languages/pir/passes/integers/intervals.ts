// The values that an I may have. The bounds are exact, so they are bigints.

export interface Interval {
  readonly min: bigint;
  readonly max: bigint;
}

export const between = (min: bigint, max: bigint): Interval => ({ min, max });
export const exactly = (value: bigint): Interval => between(value, value);

export const ANY = between(-(2n ** 63n), 2n ** 63n - 1n);
export const SAFE = between(1n - 2n ** 53n, 2n ** 53n - 1n);
export const INT32 = between(-(2n ** 31n), 2n ** 31n - 1n);
export const UINT32 = between(0n, 2n ** 32n - 1n);

/**
 * The bound of a counter: a value that starts well below it, and moves by a few at a time. A
 * program would have to count for days to get there, so it is taken never to. This is the one
 * assumption that is not a proof. The number is an odd one that no program has as a constant.
 */
export const COUNTER_BOUND = 1_125_899_906_830_279n;
export const LARGEST_COUNTER_START = 2n ** 40n;
export const LARGEST_COUNTER_STEP = 4n;

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function isWithin(inner: Interval, outer: Interval): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export const isSafe = (interval: Interval): boolean => isWithin(interval, SAFE);
export const hasZero = ({ min, max }: Interval): boolean => min <= 0n && max >= 0n;
export const magnitude = ({ min, max }: Interval): bigint => greatest(-min, max);

export function constantIn({ min, max }: Interval): bigint | undefined {
  return min === max ? min : undefined;
}

export function spanning(...values: bigint[]): Interval {
  return between(values.reduce(least), values.reduce(greatest));
}

export function union(a: Interval, b: Interval): Interval {
  return between(least(a.min, b.min), greatest(a.max, b.max));
}

/** Applies a function that is monotonic in each operand. */
export function atCorners(
  a: Interval,
  b: Interval,
  apply: (x: bigint, y: bigint) => bigint,
): Interval {
  if (b.min === b.max) return spanning(apply(a.min, b.min), apply(a.max, b.min));
  return spanning(
    apply(a.min, b.min),
    apply(a.min, b.max),
    apply(a.max, b.min),
    apply(a.max, b.max),
  );
}

/** What is left of `a` where it is known to stand in a relation to `b`, if anything is. */
export function narrow(a: Interval, relation: string, b: Interval): Interval | undefined {
  let { min, max } = a;
  if (relation === '!==') {
    if (constantIn(b) === min) min++;
    else if (constantIn(b) === max) max--;
  } else {
    const margin = (bound: bigint): bigint =>
      relation.length === 1 && magnitude(exactly(bound)) !== COUNTER_BOUND ? 1n : 0n;
    if (relation[0] !== '>') max = least(max, b.max - margin(b.max));
    if (relation[0] !== '<') min = greatest(min, b.min + margin(b.min));
  }
  return min <= max ? between(min, max) : undefined;
}

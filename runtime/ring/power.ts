// C's `pow`. V8's is often wrong in the last bit, and Ring programs see that bit: they print all
// the digits of `pow(7, 30)`, and ask whether `pow(n, 1/3)` is whole.

/** A number with twice the precision: the sum of a double and a much smaller one. */
type Wide = readonly [high: number, low: number];

const LN2: Wide = [Math.LN2, 2.3190468138462996e-17];
const SPLITTER = 2 ** 27 + 1;
/** Within this and its reciprocal, no step below overflows or underflows. */
const LARGEST_REFINED = 2 ** 960;
const LAST_SERIES_TERM = 27;

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

function exactSum(a: number, b: number): Wide {
  const sum = a + b;
  const share = sum - a;
  return [sum, a - (sum - share) + (b - share)];
}

/** What rounding loses of `a * b`, by Dekker's method. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function add(a: Wide, b: Wide): Wide {
  const sum = exactSum(a[0], b[0]);
  return exactSum(sum[0], sum[1] + a[1] + b[1]);
}

function multiply(a: Wide, b: Wide): Wide {
  return exactSum(a[0] * b[0], productError(a[0], b[0]) + a[0] * b[1] + a[1] * b[0]);
}

function divide(dividend: number, divisor: Wide): Wide {
  const quotient = dividend / divisor[0];
  const product = multiply([quotient, 0], divisor);
  return exactSum(quotient, (dividend - product[0] - product[1]) / divisor[0]);
}

/** With the value as `m * 2 ** k`, this is `k * ln 2 + 2 * atanh((m - 1) / (m + 1))`. */
function logarithm(value: number): Wide {
  const k = Math.round(Math.log2(value));
  const m = value / 2 ** k;
  const ratio = divide(m - 1, exactSum(m, 1));
  const square = ratio[0] * ratio[0];
  let tail = 0;
  for (let term = LAST_SERIES_TERM; term > 1; term -= 2) tail = (tail + 1 / term) * square;
  return add(multiply([k, 0], LN2), multiply(ratio, exactSum(2, 2 * tail)));
}

function wholePower(base: number, exponent: number): number {
  let result: Wide = [1, 0];
  let square: Wide = [base, 0];
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = multiply(result, square);
    square = multiply(square, square);
  }
  return (exponent < 0 ? divide(1, result) : result)[0];
}

function refinedPower(base: number, exponent: number): number {
  // JavaScript has NaN for these.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const isOrdinary = (value: number): boolean =>
    Math.abs(value) < LARGEST_REFINED && Math.abs(value) > 1 / LARGEST_REFINED;
  if (!isOrdinary(estimate) || !isOrdinary(base)) return estimate;
  if (Number.isInteger(exponent)) return wholePower(base, exponent);
  if (exponent === 0.5) return Math.sqrt(base);
  const [excess] = add(logarithm(estimate), multiply([-exponent, 0], logarithm(base)));
  return estimate - estimate * excess;
}

/** Exact while the result is a safe integer. */
function integerPower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) result *= square;
  }
  return Number.isSafeInteger(result) ? result : refinedPower(base, exponent);
}

export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const areSmallIntegers = (base | 0) === base && (exponent & 63) === exponent;
  return areSmallIntegers ? integerPower(base, exponent) : refinedPower(base, exponent);
}

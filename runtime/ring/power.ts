// C's `pow`. V8's is often wrong in the last bit, and Ring programs see that bit: they print all
// the digits of `pow(7, 30)`, and ask whether `pow(n, 1/3)` is whole. Each step here carries its
// rounding error in a second number.

/** ln 2 in two parts. The first has so few bits that its multiples are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const SPLITTER = 2 ** 27 + 1;
/** Within this and its reciprocal, no step below overflows or underflows. */
const LARGEST_REFINED = 2 ** 960;
/** Beyond this exponent, the errors of repeated squaring have errors of their own. */
const LARGEST_WHOLE = 2 ** 20;
/** The series of `atanh(s) / s - 1` in `s * s`, from its last term. */
const ATANH_SERIES = [25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3].map((odd) => 1 / odd);

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

/** What rounding loses of `a * b`, by Dekker's method. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding loses of `dividend / (divisor + divisorError)`. */
function quotientError(dividend: number, divisor: number, divisorError: number): number {
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor - productError(quotient, divisor);
  return (remainder - quotient * divisorError) / divisor;
}

/** V8 takes as long over `2 ** k` as over any other power. */
function twoToThe(k: number): number {
  if (!(Math.abs(k) < 31)) return 2 ** k;
  return k < 0 ? 1 / (1 << -k) : 1 << k;
}

/** What `rounded` lacks of ln(m * 2 ** k), which is k ln 2 + 2 atanh((m - 1) / (m + 1)). */
function logarithmError(value: number, rounded: number): number {
  const k = Math.round(rounded / Math.LN2);
  const m = value / twoToThe(k);
  const ratio = (m - 1) / (m + 1);
  const ratioError = quotientError(m - 1, m + 1, m - (m + 1 - 1));
  let series = 0;
  for (let index = 0; index < ATANH_SERIES.length; index++) {
    series = (series + ATANH_SERIES[index]) * ratio * ratio;
  }
  return k * LN2_HIGH - rounded + 2 * ratio + (2 * (ratio * series + ratioError) + k * LN2_LOW);
}

/** Corrects an estimate by how far its logarithm is from `exponent * ln(base)`. */
function fractionalPower(base: number, exponent: number): number {
  const ofBase = Math.log(base);
  const wanted = exponent * ofBase;
  const estimate = Math.exp(wanted);
  const wantedError = productError(exponent, ofBase) + exponent * logarithmError(base, ofBase);
  return estimate + estimate * (wantedError - logarithmError(estimate, wanted));
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  let error = 0;
  for (let bit = 31 - Math.clz32(Math.abs(exponent)); bit >= 0; bit--) {
    error = productError(result, result) + 2 * result * error;
    result *= result;
    if (((Math.abs(exponent) >> bit) & 1) === 0) continue;
    error = productError(result, base) + base * error;
    result *= base;
  }
  return exponent < 0 ? 1 / result + quotientError(1, result, error) : result + error;
}

function isOrdinary(value: number): boolean {
  return Math.abs(value) < LARGEST_REFINED && Math.abs(value) > 1 / LARGEST_REFINED;
}

function refinedPower(base: number, exponent: number): number {
  // JavaScript has NaN for these.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const isWhole = Number.isInteger(exponent) && Math.abs(exponent) < LARGEST_WHOLE;
  const refined = isWhole ? wholePower(base, exponent) : fractionalPower(base, exponent);
  return isOrdinary(refined) && isOrdinary(base) ? refined : base ** exponent;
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

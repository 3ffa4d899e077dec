// C's %f, %e and %g, digit for digit. JavaScript rounds a tie away from zero, and C to even.

const LARGEST_PRECISION = 100;
/** So many digits always survive as a float. */
export const SAFE_DIGITS = 15;

/** A finite number that is not negative, times a power of ten, rounded exactly. */
function scaled(value: number, power: number): string {
  let numerator = value;
  let halvings = 0n;
  for (; !Number.isInteger(numerator); halvings++) numerator *= 2;
  const top = BigInt(numerator) * 10n ** BigInt(Math.max(power, 0));
  const bottom = (10n ** BigInt(Math.max(-power, 0))) << halvings;
  const quotient = top / bottom;
  const excess = 2n * (top % bottom) - bottom;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

/** Whether a number may lie halfway between two decimals with so many places. */
function mayBeTie(value: number, places: number): boolean {
  if (places < 0) return Number.isInteger(value);
  return (value * 2 ** (places + 1)) % 2 === 1;
}

function fixed(value: number, places: number): string {
  if (value < 1e21 && places <= LARGEST_PRECISION && !mayBeTie(value, places)) {
    return value.toFixed(places);
  }
  const digits = scaled(value, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The first digits of a number, and the power of ten of the first. */
function significant(value: number, count: number): [digits: string, exponent: number] {
  const [mantissa, power] = value.toExponential(Math.min(count - 1, LARGEST_PRECISION)).split('e');
  const exponent = Number(power);
  const places = count - 1 - exponent;
  if (value !== 0 && (count > LARGEST_PRECISION || mayBeTie(value, places))) {
    const digits = scaled(value, places);
    if (digits.length === count) return [digits, exponent];
  }
  return [mantissa.replace('.', '').padEnd(count, '0'), exponent];
}

function scientific(digits: string, exponent: number): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
  const power = String(Math.abs(exponent)).padStart(2, '0');
  return `${digits[0]}${fraction}e${exponent < 0 ? '-' : '+'}${power}`;
}

function general(value: number, precision: number, keepsZeros: boolean): string {
  const count = precision || 1;
  const isPlain = value >= 1e-4 && value < 10 ** count - 1 && count <= SAFE_DIGITS && !keepsZeros;
  // Only a number with few binary places can be a tie.
  if (isPlain && !Number.isInteger(value * 2 ** (count + 5))) {
    return String(Number(value.toPrecision(count)));
  }
  const [digits, exponent] = significant(value, count);
  const text =
    exponent < -4 || exponent >= count
      ? scientific(digits, exponent)
      : fixed(value, count - 1 - exponent);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

/** The invalid operations of x86 give a NaN with its sign set, and JavaScript cannot tell. */
export function isNegative(value: number): boolean {
  return !(value > 0 || Object.is(value, 0));
}

function nameOf(notFinite: number): string {
  return Number.isNaN(notFinite) ? 'nan' : 'inf';
}

/** A number with no sign. The alternate form, C's `#`, always has a point. */
export function formatMagnitude(
  value: number,
  style: string,
  precision: number,
  isAlternate = false,
): string {
  const magnitude = Math.abs(value);
  if (!Number.isFinite(value)) return nameOf(value);
  let text: string;
  if (style === 'f') text = fixed(magnitude, precision);
  else if (style === 'e') text = scientific(...significant(magnitude, precision + 1));
  else text = general(magnitude, precision, isAlternate);
  return isAlternate && !text.includes('.') ? text.replace(/(?=e|$)/, '.') : text;
}

/** `%f`, which stands alone so that a program can link it without the other styles. */
export function formatFixed(value: number, places = 6): string {
  const magnitude = Number.isFinite(value) ? fixed(Math.abs(value), places) : nameOf(value);
  return isNegative(value) ? `-${magnitude}` : magnitude;
}

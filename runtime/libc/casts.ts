// What C makes of a value on x86-64.

const INT_MIN = -(2 ** 31);
const LONG_MIN = -(2 ** 63);

/** A cast to `int`. */
export function toInt(value: number): number {
  return value > INT_MIN && value < -INT_MIN ? value | 0 : INT_MIN;
}

/** A cast to `unsigned long long`. */
export function toUnsigned64(value: number): bigint {
  if (value >= 2 ** 64) return 0n;
  return BigInt.asUintN(64, BigInt(value > LONG_MIN ? Math.trunc(value) : LONG_MIN));
}

/** The text as far as its first NUL. */
export function toCString(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

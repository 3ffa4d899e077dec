// The bitwise opcodes on the bytes of strings.
import { fromBytes, toBytes } from '../../host/text.js';
import { fail } from '../errors.js';
import { encodingOf, type Str, stringLiteral, textOf } from './str.js';

function combine(
  name: string,
  [left, right]: [Str, Str],
  length: number,
  operation: (a: number, b: number) => number,
): Str {
  if (encodingOf(left) !== 'fixed_8' || encodingOf(right) !== 'fixed_8') {
    const encodings = `${encodingOf(left)}/${encodingOf(right)}`;
    fail('INVALID_ENCODING', `string bitwise_${name} (${encodings}) unsupported`);
  }
  const a = toBytes(textOf(left));
  const b = toBytes(textOf(right));
  const bytes = new Uint8Array(length).map((_, index) => operation(a[index] ?? 0, b[index] ?? 0));
  return stringLiteral(fromBytes(bytes), 'binary');
}

export function stringAnd(left: Str, right: Str): Str {
  return combine('and', [left, right], Math.min(left.length, right.length), (a, b) => a & b);
}

export function stringOr(left: Str, right: Str): Str {
  return combine('or', [left, right], Math.max(left.length, right.length), (a, b) => a | b);
}

export function stringXor(left: Str, right: Str): Str {
  return combine('xor', [left, right], Math.max(left.length, right.length), (a, b) => a ^ b);
}

export function stringNot(string: Str): Str {
  return combine('not', [string, string], string.length, (a) => ~a);
}

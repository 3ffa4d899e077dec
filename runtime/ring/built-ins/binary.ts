// Bytes and machine words.
import { replaceEach } from '../../host/long-text.js';
import { fromBytes, toBytes } from '../../host/text.js';
import { toInt, toUnsigned64 } from '../../libc/casts.js';
import { messageOf } from '../errors.js';
import type { Value } from '../value.js';
import {
  BAD_LENGTH,
  BAD_TYPE,
  BAD_VALUE,
  complain,
  EXPECTS_ONE,
  EXPECTS_THREE,
  EXPECTS_TWO,
  numberArgument,
  stringArgument,
} from './arguments.js';
import { murmurHash } from './murmur.js';
import type { BuiltIn, BuiltInTable } from './table.js';

const HEX_DIGITS = '0123456789abcdef';

export function str2hex(value: Value): string {
  const text = stringArgument('str2hex', value);
  const digits = new Uint8Array(2 * text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    digits[2 * index] = HEX_DIGITS.charCodeAt(code >> 4);
    digits[2 * index + 1] = HEX_DIGITS.charCodeAt(code & 15);
  }
  return fromBytes(digits);
}

export function str2hexcstyle(value: Value): string {
  const text = stringArgument('str2hexcstyle', value);
  const itemOf = (letter: string): string => `,0x${letter.charCodeAt(0).toString(16).padEnd(2)}`;
  return replaceEach(text, /[^]/g, itemOf).slice(1);
}

function hexDigitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const small = code | 0x20;
  return small >= 0x61 && small <= 0x66 ? small - 0x61 + 10 : complain('hex2str', BAD_VALUE);
}

export function hex2str(digits: Value): string {
  const text = stringArgument('hex2str', digits);
  if (text.length % 2 !== 0) complain('hex2str', BAD_LENGTH);
  const bytes = new Uint8Array(text.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    const first = hexDigitAt(text, 2 * index);
    const isAlone = text[2 * index + 1] === ' ';
    bytes[index] = isAlone ? first : 16 * first + hexDigitAt(text, 2 * index + 1);
  }
  return fromBytes(bytes);
}

function bytesOf({ buffer }: Int32Array | Float32Array | Float64Array): string {
  return fromBytes(new Uint8Array(buffer));
}

export function int2bytes(value: Value): string {
  return bytesOf(Int32Array.of(toInt(numberArgument('int2bytes', value))));
}

export function float2bytes(value: Value): string {
  return bytesOf(Float32Array.of(numberArgument('float2bytes', value)));
}

export function double2bytes(value: Value): string {
  return bytesOf(Float64Array.of(numberArgument('double2bytes', value)));
}

function bufferArgument(builtIn: string, bytes: Value, size: number): ArrayBufferLike {
  const text = stringArgument(builtIn, bytes);
  return text.length === size ? toBytes(text).buffer : complain(builtIn, BAD_TYPE);
}

export function bytes2int(bytes: Value): number {
  return new Int32Array(bufferArgument('bytes2int', bytes, 4))[0];
}

export function bytes2float(bytes: Value): number {
  return new Float32Array(bufferArgument('bytes2float', bytes, 4))[0];
}

export function bytes2double(bytes: Value): number {
  return new Float64Array(bufferArgument('bytes2double', bytes, 8))[0];
}

const UNSIGNED_OPERATORS = new Map<string, (left: bigint, right: bigint) => bigint | boolean>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => (right === 0n ? complain('unsigned', messageOf('R1')) : left / right)],
  ['<<', (left, right) => left << (right & 63n)],
  ['>>', (left, right) => left >> (right & 63n)],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['~', (left) => ~left],
  ['<', (left, right) => left < right],
  ['>', (left, right) => left > right],
  ['<=', (left, right) => left <= right],
  ['>=', (left, right) => left >= right],
  ['=', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
]);

export function unsigned(left: Value, right: Value, operator: Value): number {
  const operate = UNSIGNED_OPERATORS.get(stringArgument('unsigned', operator));
  if (!operate || typeof left !== 'number' || typeof right !== 'number') {
    complain('unsigned', BAD_TYPE);
  }
  return Number(BigInt.asUintN(64, BigInt(operate(toUnsigned64(left), toUnsigned64(right)))));
}

export function murmur3hash(text: Value, seed: Value): number {
  return murmurHash(stringArgument('murmur3hash', text), numberArgument('murmur3hash', seed));
}

function conversion(
  run: BuiltIn['run'],
  takes: string,
  gives: BuiltIn['gives'],
  about: string,
): BuiltIn {
  return { run, takes, gives, about, isPure: true, miscount: EXPECTS_ONE };
}

export const BINARY_FUNCTIONS: BuiltInTable = {
  str2hex: conversion(str2hex, 'text: string', 'string', 'Two hexadecimal digits for each byte.'),
  str2hexcstyle: conversion(str2hexcstyle, 'text: string', 'string', 'The bytes as `0x61,0x62`.'),
  hex2str: conversion(hex2str, 'digits: string', 'string', 'The inverse of `str2hex`.'),
  int2bytes: conversion(int2bytes, 'value: number', 'string', 'The four bytes of a C `int`.'),
  float2bytes: conversion(float2bytes, 'value: number', 'string', 'The four bytes of a `float`.'),
  double2bytes: conversion(double2bytes, 'value: number', 'string', 'The eight of a `double`.'),
  bytes2int: conversion(bytes2int, 'bytes: string', 'number', 'The inverse of `int2bytes`.'),
  bytes2float: conversion(bytes2float, 'bytes: string', 'number', 'The inverse of `float2bytes`.'),
  bytes2double: conversion(
    bytes2double,
    'bytes: string',
    'number',
    'The inverse of `double2bytes`.',
  ),
  unsigned: {
    run: unsigned,
    takes: 'left: number, right: number, operator: string',
    gives: 'number',
    about: 'Applies an operator of C, such as `"<<"` or `"*"`, to unsigned 64-bit integers.',
    isPure: true,
    miscount: EXPECTS_THREE,
  },
  murmur3hash: {
    run: murmur3hash,
    takes: 'text: string, seed: number',
    gives: 'number',
    about: 'The 32-bit MurmurHash3 of the text.',
    isPure: true,
    miscount: EXPECTS_TWO,
  },
};

// The machine's data types, which share a range of numbers with the types of PMCs.
import type { Int } from '../numbers/int.js';

export const FIRST_DATA_TYPE = -100;

export const NATIVE_TYPE_NUMBERS = { int: -100, num: -99, string: -98, pmc: -97 };

export type RegisterKind = keyof typeof NATIVE_TYPE_NUMBERS;

/** The size of each in bytes, in the order of their numbers. */
// prettier-ignore
const SIZES = {
  INTVAL: 8, FLOATVAL: 8, STRING: 8, PMC: 8, BIGINT: 8, BIGNUM: 8, DPOINTER: 8,
  char: 1, short: 2, int: 4, long: 8, longlong: 0,
  uchar: 1, ushort: 2, uint: 4, ulong: 8, ulonglong: 0,
  float: 4, double: 8, longdouble: 0,
  int1: 0, int4: 0, int8: 1, int16: 2, int32: 4, int64: 8,
  uint8: 1, uint16: 2, uint32: 4, uint64: 8,
  ptr: 8, cstr: 8, struct_ptr: 8, struct: 0, func_ptr: 8, sized: 0,
};

export const DATA_TYPE_NAMES = Object.keys(SIZES);

export function dataTypeName(number: Int): string | undefined {
  return DATA_TYPE_NAMES[Number(number) - FIRST_DATA_TYPE];
}

/** 0 where there is none of that name. */
export function dataTypeNumber(name: string): number {
  const place = DATA_TYPE_NAMES.indexOf(name);
  return place < 0 ? 0 : FIRST_DATA_TYPE + place;
}

export function dataTypeSize(number: Int): number {
  return Object.values(SIZES)[Number(number) - FIRST_DATA_TYPE] ?? -1;
}

// What passes between subs that know nothing of each other, and how the receiver converts it.
import { fail } from '../errors.js';
import { type Int, intFromNum } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, boxString } from '../scalars/scalar.js';
import { intToString, numToString, stringToInt, stringToNum } from '../strings/conversions.js';
import { isStr, NULL_STRING, type Str } from '../strings/str.js';

/** An N, which a bare number could not be told from an I. */
export class NativeFloat {
  constructor(readonly value: number) {}
}

export type Value = Int | NativeFloat | Str | Pmc;

export class Named {
  constructor(
    readonly name: string,
    readonly value: Value,
  ) {}
}

export type Argument = Value | Named;
export type Results = Argument | Argument[] | undefined;

export function listOf(results: Results): Argument[] {
  if (results === undefined) return [];
  return Array.isArray(results) ? results : [results];
}

export function unexpectedName({ name }: Named): never {
  return fail('E_ValueError', `too many named arguments - '${name}' not expected`);
}

function firstOf(results: Results): Value | undefined {
  const first = Array.isArray(results) ? results[0] : results;
  return first instanceof Named ? unexpectedName(first) : first;
}

// Each conversion takes the first of the results, or `absent` if there is none. The common case
// stands alone, so that it is small enough to be inlined.

export function asInt(results: Results, absent: Int = 0): Int {
  return typeof results === 'number' ? results : convertToInt(firstOf(results) ?? absent);
}

export function asNum(results: Results, absent = 0): number {
  if (results instanceof NativeFloat) return results.value;
  const value = firstOf(results);
  return value === undefined ? absent : convertToNum(value);
}

export function asStr(results: Results, absent: Str = NULL_STRING): Str {
  return typeof results === 'string' ? results : convertToStr(firstOf(results) ?? absent);
}

export function asPmc(results: Results, absent: Pmc = NULL): Pmc {
  return results instanceof Pmc ? results : convertToPmc(firstOf(results) ?? absent);
}

function convertToInt(value: Value): Int {
  if (value instanceof Pmc) return value.getInteger();
  if (value instanceof NativeFloat) return intFromNum(value.value);
  return isStr(value) ? stringToInt(value) : value;
}

function convertToNum(value: Value): number {
  if (value instanceof Pmc) return value.getNumber();
  if (value instanceof NativeFloat) return value.value;
  return isStr(value) ? stringToNum(value) : Number(value);
}

function convertToStr(value: Value): Str {
  if (value instanceof Pmc) return value.getString();
  if (value instanceof NativeFloat) return numToString(value.value);
  return isStr(value) ? value : intToString(value);
}

function convertToPmc(value: Value): Pmc {
  if (typeof value === 'number' || typeof value === 'bigint') return boxInteger(value);
  if (value instanceof Pmc) return value;
  return value instanceof NativeFloat ? boxNumber(value.value) : boxString(value);
}

export type Converter = (value: Argument | undefined) => Int | Str | Pmc;

/** @param type I, N, S or P */
export function converterTo(type: string): Converter {
  if (type === 'P') return asPmc;
  if (type === 'I') return asInt;
  return type === 'S' ? asStr : asNum;
}

// What passes between subs.
import type { Int } from '../numbers/int.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import { boxInteger, boxNumber, boxString } from '../scalars/scalar.js';
import { isStr, type Str } from '../strings/str.js';

/** An N, which a bare number could not be told from an I. */
export class NativeFloat {
  constructor(readonly value: number) {}
}

export class Named {
  constructor(
    readonly name: string,
    readonly value: Value,
  ) {}
}

export type Value = Int | NativeFloat | Str | Pmc;
export type Argument = Value | Named;
export type Results = Argument | Argument[] | undefined;

export function asPmc(results: Results): Pmc {
  const value = Array.isArray(results) ? results[0] : results;
  if (value === undefined) return NULL;
  if (value instanceof Pmc) return value;
  if (value instanceof Named) return asPmc(value.value);
  if (value instanceof NativeFloat) return boxNumber(value.value);
  return isStr(value) ? boxString(value) : boxInteger(value);
}

export function asInt(results: Results): Int {
  return asPmc(results).getInteger();
}

export function asNum(results: Results): number {
  return asPmc(results).getNumber();
}

export function asStr(results: Results): Str {
  return asPmc(results).getString();
}

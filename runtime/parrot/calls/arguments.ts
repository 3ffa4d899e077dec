// The flags of arguments and of returned values.
import { valuesOf } from '../aggregates/array.js';
import { entriesOf } from '../aggregates/hash.js';
import { fail } from '../errors.js';
import type { Pmc } from '../pmc/pmc.js';
import { type Str, textOf } from '../strings/str.js';
import { Named, NativeFloat, type Value } from './values.js';

export function float(value: number): NativeFloat {
  return new NativeFloat(value);
}

export function named(name: Str, value: Value): Named {
  return new Named(textOf(name), value);
}

export function flat(array: Pmc): Pmc[] {
  return array.does('array') ? valuesOf(array) : fail('E_ValueError', "argument doesn't array");
}

export function flatNamed(hash: Pmc): Named[] {
  if (!hash.does('hash')) fail('E_ValueError', "argument doesn't hash");
  return entriesOf(hash).map(([name, value]) => named(name, value));
}

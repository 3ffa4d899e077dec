// The opcodes `freeze` and `thaw`.
import { ArrayPmc, valuesOf } from '../aggregates/array.js';
import { Hash } from '../aggregates/hash.js';
import { PmcArray } from '../aggregates/pmc-array.js';
import { fail } from '../errors.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { Scalar } from '../scalars/scalar.js';
import { BigIntType, FloatType } from '../scalars/types.js';
import { stringToInt } from '../strings/conversions.js';
import { charsetOf, isStr, type Str, stringLiteral, textOf } from '../strings/str.js';
import { type FrozenPmc, type FrozenString, readImage, writeImage } from './image.js';
import { Instance } from './instance.js';
import { typeNamed } from './registry.js';
import { UserType } from './user-type.js';

const freezeString = (string: Str): FrozenString => [textOf(string), charsetOf(string)];

function membersOf(pmc: Pmc): Pmc[] {
  if (pmc instanceof Instance) return pmc.slots;
  if (pmc instanceof PmcArray) return pmc.pmcs();
  if (pmc instanceof ArrayPmc) return valuesOf(pmc);
  if (pmc instanceof Hash) return pmc.entries().map(([, value]) => value);
  return pmc === NULL ? [] : pmc.lacks('freeze');
}

function recordOf(pmc: Pmc, placeOf: (member: Pmc) => number): FrozenPmc {
  const type = pmc.type.name;
  if (pmc instanceof Scalar) {
    const { value } = pmc;
    if (isStr(value)) return { type, text: freezeString(value) };
    return { type, number: Object.is(value, -0) ? '-0' : String(value) };
  }
  const keys = pmc instanceof Hash ? pmc.entries().map(([key]) => freezeString(key)) : undefined;
  return { type, keys, members: membersOf(pmc).map(placeOf) };
}

export function freeze(root: Pmc): Str {
  const places = new Map([[root, 0]]);
  const placeOf = (pmc: Pmc): number => {
    if (!places.has(pmc)) places.set(pmc, places.size);
    return places.get(pmc) ?? 0;
  };
  const records: FrozenPmc[] = [];
  // The loop goes on to the PMCs that it adds.
  for (const pmc of places.keys()) records.push(recordOf(pmc, placeOf));
  return writeImage(records);
}

/** An object is made with no call of its `init`. */
function blankOf({ type: name, text, number }: FrozenPmc): Pmc {
  const type = typeNamed(name) ?? fail('NO_CLASS', `Class '${name}' not found`);
  const pmc = type instanceof UserType ? new Instance(type) : type.create();
  if (text) pmc.setString(stringLiteral(...text));
  else if (number === undefined || !pmc.isDefined()) return pmc;
  else if (type === FloatType) pmc.setNumber(Number(number));
  else if (type === BigIntType) pmc.setString(number);
  else pmc.setInteger(stringToInt(number));
  return pmc;
}

function fill(pmc: Pmc, { keys }: FrozenPmc, members: Pmc[]): void {
  if (pmc instanceof ArrayPmc) pmc.setInteger(members.length);
  members.forEach((member, index) => {
    if (pmc instanceof Instance) pmc.slots[index] = member;
    else pmc.setPmcKeyed(keys ? stringLiteral(...keys[index]) : index, member);
  });
}

export function thaw(image: Str): Pmc {
  const records = readImage(image);
  const pmcs = records.map(blankOf);
  records.forEach((record, place) => {
    fill(pmcs[place], record, record.members?.map((member) => pmcs[member]) ?? []);
  });
  return pmcs[0];
}

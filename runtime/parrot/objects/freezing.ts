// The opcodes `freeze` and `thaw`.
import { ArrayPmc, valuesOf } from '../aggregates/array.js';
import { entriesOf, Hash } from '../aggregates/hash.js';
import { Key } from '../aggregates/key.js';
import { PmcArray } from '../aggregates/pmc-array.js';
import { asPmc } from '../calls/values.js';
import { fail } from '../errors.js';
import { currentMachine } from '../machine.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { allProperties, storeProperty } from '../pmc/properties.js';
import { boxNumber, Scalar } from '../scalars/scalar.js';
import { BigIntType, FloatType } from '../scalars/types.js';
import { stringToInt } from '../strings/conversions.js';
import { charsetOf, isStr, type Str, stringLiteral, textOf } from '../strings/str.js';
import { Sub, SubType } from '../subs/sub.js';
import { type FrozenPmc, type FrozenString, readImage, writeImage } from './image.js';
import { Instance } from './instance.js';
import { typeNamed } from './registry.js';
import { UserType } from './user-type.js';

const freezeString = (string: Str): FrozenString => [textOf(string), charsetOf(string)];

type Placer = (member: Pmc) => number;

function membersOfKey({ part, next }: Key): Pmc[] {
  const isFloat = typeof part === 'number' && !Number.isSafeInteger(part);
  const first = isFloat ? boxNumber(part) : asPmc(part);
  return next ? [first, next] : [first];
}

function membersOf(pmc: Pmc): Pmc[] {
  if (pmc instanceof Key) return membersOfKey(pmc);
  if (pmc instanceof Instance) return pmc.slots;
  if (pmc instanceof PmcArray) return pmc.pmcs();
  if (pmc instanceof ArrayPmc) return valuesOf(pmc);
  if (pmc instanceof Hash) return pmc.entries().map(([, value]) => value);
  return pmc.lacks('freeze');
}

function freezeSub(sub: Sub): FrozenPmc {
  const { subs } = currentMachine();
  const index = subs.findIndex(({ code }) => code === sub.code);
  if (index < 0 || sub.type !== SubType) sub.lacks('freeze');
  return { type: SubType.name, sub: index, text: freezeString(subs[index].getString()) };
}

function contentsOf(pmc: Pmc, placeOf: Placer): FrozenPmc {
  if (pmc instanceof Sub) return freezeSub(pmc);
  const type = pmc.type.name;
  if (pmc instanceof Scalar) {
    const { value } = pmc;
    if (isStr(value)) return { type, text: freezeString(value) };
    return { type, number: Object.is(value, -0) ? '-0' : String(value) };
  }
  const keys = pmc instanceof Hash ? pmc.entries().map(([key]) => freezeString(key)) : undefined;
  return { type, keys, members: membersOf(pmc).map(placeOf) };
}

function recordOf(pmc: Pmc, placeOf: Placer): FrozenPmc {
  if (pmc === NULL) return { type: pmc.type.name };
  if (pmc === pmc.type.pmc) return { type: pmc.type.name, isClass: true };
  const record = contentsOf(pmc, placeOf);
  const properties = allProperties(pmc);
  if (properties !== NULL) record.properties = placeOf(properties);
  return record;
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

function thawSub(index: number, name: string | undefined): Pmc {
  const sub = currentMachine().subs.at(index);
  if (sub && sub.name === name) return sub.clone();
  return fail('E_ValueError', 'Cannot thaw a sub of another program');
}

/** An object is made with no call of its `init`. */
function blankOf({ type: name, text, number, sub, isClass }: FrozenPmc): Pmc {
  if (sub !== undefined) return thawSub(sub, text?.[0]);
  const type = typeNamed(name) ?? fail('NO_CLASS', `Class '${name}' not found`);
  if (isClass && type.pmc) return type.pmc;
  const pmc = type instanceof UserType ? new Instance(type) : type.create();
  if (text) pmc.setString(stringLiteral(...text));
  else if (number === undefined || !pmc.isDefined()) return pmc;
  else if (type === FloatType) pmc.setNumber(Number(number));
  else if (type === BigIntType) pmc.setString(number);
  else pmc.setInteger(stringToInt(number));
  return pmc;
}

function fillKey(key: Key, [part, next]: (Pmc | undefined)[]): void {
  if (part) key.part = part instanceof Scalar ? part.value : part;
  if (next) key.pushPmc(next);
}

function fill(pmc: Pmc, { keys }: FrozenPmc, members: Pmc[]): void {
  if (pmc instanceof Key) return fillKey(pmc, members);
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
  // Only now are the hashes of properties filled.
  records.forEach(({ properties }, place) => {
    const entries = properties === undefined ? [] : entriesOf(pmcs[properties]);
    for (const [name, value] of entries) storeProperty(pmcs[place], name, value);
  });
  return pmcs[0];
}

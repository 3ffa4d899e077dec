// The opcodes that make a PMC of a type, or change its type.
import { collect } from '../../host/arrays.js';
import { keyAsKey, keyPath } from '../aggregates/key.js';
import { fail } from '../errors.js';
import type { NameSpace } from '../namespaces/namespace.js';
import type { Int } from '../numbers/int.js';
import { become } from '../pmc/morph.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { stringToInt, stringToNum } from '../strings/conversions.js';
import { type Str, textOf } from '../strings/str.js';
import { ClassPmc } from './class.js';
import { className, typeNamed, typeNumbered } from './registry.js';

export function newWith(type: PmcType, initializer: Pmc): Pmc {
  if (type.createWith) return type.createWith(initializer);
  return initializer === NULL ? type.create() : type.create().lacks('init_pmc');
}

export function newWithKey(type: PmcType, key: KeyOperand): Pmc {
  return newWith(type, keyAsKey(key));
}

export function requireTypeNumbered(number: Int): PmcType {
  return typeNumbered(number) ?? fail('NO_CLASS', `Illegal PMC enum (${number}) in new`);
}

/**
 * The type that an operand of `new` stands for.
 * @param namespace where a class of the new system is looked for besides
 */
export function requireType(name: KeyOperand, namespace: NameSpace): PmcType {
  if (name instanceof ClassPmc) return name.described;
  if (name instanceof Pmc && !name.isa('Key') && !name.isa('String')) {
    fail('NO_CLASS', 'Can only use a Key, String, or Class PMC with new');
  }
  const type = typeNamed(name);
  if (type) return type;
  const nested = namespace.find(keyPath(name))?.class;
  if (nested instanceof ClassPmc) return nested.described;
  return fail('NO_CLASS', `Class '${className(name)}' not found`);
}

function* itemsIn(list: string): Generator<string> {
  for (const [item] of list.matchAll(/[^\t-\r (),]+/g)) yield item;
}

/** A PMC from the text of a constant. An array's is a list in parentheses. */
export function pmcFromString(type: PmcType, text: Str): Pmc {
  const pmc = type.create();
  if (pmc.does('array')) {
    const items = collect(itemsIn(textOf(text)));
    if (items.length > 0) pmc.setInteger(items.length);
    items.forEach((item, index) => pmc.setIntegerKeyed(index, Number(item) || stringToInt(item)));
  } else if (pmc.does('integer')) pmc.setInteger(stringToInt(text));
  else if (pmc.does('float')) pmc.setNumber(stringToNum(text));
  else pmc.setString(text);
  return pmc;
}

export function morph(pmc: Pmc, number: Int): void {
  const type = requireTypeNumbered(number);
  if (pmc.type !== type) become(pmc, type.create());
}

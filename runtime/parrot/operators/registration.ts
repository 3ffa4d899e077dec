// The opcodes that set and find an operator's overload by the numbers of mmd.pasm and of types.
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { ArgumentType } from '../objects/multi-dispatch.js';
import { requireTypeNumbered } from '../objects/creation.js';
import { NATIVE_TYPE_NUMBERS } from '../pmc/data-types.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { builtinOperatorSub } from './operator-subs.js';
import { findOverload, OPERATOR_NAMES, overloadOperator } from './overloads.js';

function operatorNumbered(number: Int): string {
  return OPERATOR_NAMES[Number(number)] ?? fail('E_ValueError', `no MMD function ${number}`);
}

function argumentType(number: Int): ArgumentType {
  const kinds = ['int', 'num', 'string'] as const;
  return kinds.find((kind) => NATIVE_TYPE_NUMBERS[kind] === number) ?? requireTypeNumbered(number);
}

export function registerOverload(operator: Int, left: Int, right: Int, sub: Pmc): void {
  const types = [left, right].map(argumentType);
  const signature = types.map((type) => (typeof type === 'string' ? type : type.name));
  overloadOperator(operatorNumbered(operator), signature, sub);
}

export function registeredOverload(operator: Int, left: Int, right: Int): Pmc {
  const name = operatorNumbered(operator);
  return (
    findOverload(name, [left, right].map(argumentType), undefined) ??
    builtinOperatorSub(name) ??
    NULL
  );
}

// Puts the subs of a file into their namespaces.
import { fail } from '../errors.js';
import { currentMachine } from '../machine.js';
import type { Signature } from '../objects/multi-dispatch.js';
import { operatorOf, overloadOperator } from '../operators/overloads.js';
import { MultiSub, MultiSubType } from './multi-sub.js';
import type { Sub } from './sub.js';

/** An operator that is not `:multi` is for the class whose namespace it is in, if there is one. */
function leftOperandOf({ namespace }: Sub): Signature[number] {
  const owner = namespace.path().slice(1);
  return owner.length > 0 ? owner : '_';
}

export function installSubs(subs: Sub[]): void {
  for (const sub of subs) {
    const { name, namespace, code } = sub;
    const { vtable, isAnonymous, multi } = code.traits;
    currentMachine().subs.push(sub);
    if (vtable !== undefined) namespace.override(vtable, sub);
    if (!isAnonymous && !multi) namespace.setGlobal(name, sub);
    const operator = operatorOf(name, vtable);
    if (operator) overloadOperator(operator, multi ?? [leftOperandOf(sub), '_'], sub);
  }
}

/** Only a program that has `:multi` subs links this. */
export function installMultiSubs(subs: Sub[]): void {
  for (const sub of subs) {
    const { name, namespace } = sub;
    const existing = namespace.global(name);
    const multiSub = existing instanceof MultiSub ? existing : MultiSubType.create();
    multiSub.pushPmc(sub);
    namespace.setGlobal(name, multiSub);
  }
}

/** The `:outer` of a sub that is compiled while the program runs. */
export function installedSub(name: string): Sub {
  const sub = currentMachine().subs.findLast((each) => each.name === name);
  return sub ?? fail('E_SyntaxError', `Undefined :outer sub '${name}'.`);
}

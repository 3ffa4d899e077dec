import type { Argument, Results } from '../calls/values.js';
import type { Str } from '../strings/str.js';
import { NULL } from './null.js';
import { type KeyTable, Pmc, type PrefixOperator } from './pmc.js';
import type { PmcType } from './type.js';
import type { VtableMethod } from './vtable.js';

export const RefType: PmcType = {
  name: 'Ref',
  id: 33,
  does: ['ref'],
  create: () => new Ref(NULL),
  createWith: (target) => new Ref(target),
};

/** Calls a method of the vtable by its name. */
export function forward<Method extends VtableMethod>(
  target: Pmc,
  method: Method,
  args: Parameters<Pmc[Method]>,
): ReturnType<Pmc[Method]> {
  return Reflect.apply(target[method], target, args);
}

/** Stands for another PMC, to which it passes nearly everything. */
export class Ref extends Pmc {
  readonly type = RefType;

  constructor(private target: Pmc) {
    super();
  }

  protected override perform<Method extends VtableMethod>(
    method: Method,
    ...args: Parameters<Pmc[Method]>
  ): ReturnType<Pmc[Method]> {
    return forward(this.target, method, args);
  }

  override getPmc(): Pmc {
    return this.target;
  }

  override setPmc(target: Pmc): void {
    this.target = target;
  }

  override referent(): Pmc {
    return this.target.referent();
  }

  override invoke(...args: Argument[]): Results {
    return this.target.invoke(...args);
  }

  override applyPrefix(operator: PrefixOperator, dest: Pmc | undefined): Pmc {
    return this.target.applyPrefix(operator, dest === this ? this.target : dest);
  }

  override keyTable(): KeyTable | undefined {
    return this.target.keyTable();
  }

  override isa(name: Str): boolean {
    return this.target.isa(name);
  }

  override does(name: Str): boolean {
    return this.target.does(name);
  }

  override isDefined(): boolean {
    return this.target.isDefined();
  }
}

import { nativeSub } from '../calls/native.js';
import type { Argument } from '../calls/values.js';
import { fail } from '../errors.js';
import { method } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { type MethodFinder, Pmc } from '../pmc/pmc.js';
import { lineageOf, type PmcType } from '../pmc/type.js';
import { textOf } from '../strings/str.js';
import { methodOfType } from './methods.js';

export const SuperType: PmcType = {
  name: 'Super',
  id: 78,
  create: () => new Super(),
  createWith(object) {
    const view = new Super();
    view.setPmc(object);
    return view;
  },
};

/** An object, seen with the methods of its first parent. */
export class Super extends Pmc {
  readonly type = SuperType;
  private object = NULL;

  override getPmc(): Pmc {
    return this.object;
  }

  override setPmc(object: Pmc): void {
    const isOrphan = object !== NULL && lineageOf(object.type).length < 2;
    if (isOrphan) fail('E_TypeError', 'object has no parent');
    this.object = object;
  }

  override methodFinder(): MethodFinder {
    return (name) => this.inheritedMethod(textOf(name));
  }

  private inheritedMethod(name: string): Pmc | undefined {
    const { object } = this;
    if (object === NULL) fail('E_TypeError', 'no object bound to super');
    const inherited = methodOfType(lineageOf(object.type)[1], name);
    const call = (_: Pmc, args: Argument[]): unknown => inherited?.invoke(object, ...args);
    return inherited && nativeSub(name, method('*', '*', call));
  }
}

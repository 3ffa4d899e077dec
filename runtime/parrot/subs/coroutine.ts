// A sub that yields is compiled to a generator. Its state belongs to the PMC.
import type { Outcome } from '../calls/tail-calls.js';
import type { Argument, Results } from '../calls/values.js';
import type { Frame } from '../control/frame.js';
import { fail } from '../errors.js';
import type { NameSpace } from '../namespaces/namespace.js';
import type { PmcType } from '../pmc/type.js';
import { type Body, Code, type SubTraits } from './code.js';
import { invokeInGeneral } from './invoker.js';
import { blankCode, Sub, SubType } from './sub.js';

export type Yielding = Generator<Results, Outcome, undefined>;

export const CoroutineType: PmcType = {
  name: 'Coroutine',
  id: 24,
  parent: SubType,
  create: () => new Coroutine(CoroutineType, '', blankCode()),
};

class Coroutine extends Sub {
  override invoke = invokeInGeneral;
  private running: Yielding | undefined = undefined;
  /** Its frame while it waits, if it has one. */
  private frame: Frame | undefined = undefined;
  private isActive = false;

  override enter(args: Argument[]): Outcome {
    const { machine } = this;
    if (this.isActive) fail('E_Exception', 'Cannot resume a running coroutine.');
    const running = this.running ?? (this.callBody(this.match(args)) as Yielding);
    const caller = machine.frame;
    this.frame?.attach();
    // One that has returned or failed starts afresh.
    this.running = this.frame = undefined;
    this.isActive = true;
    try {
      const { value, done } = running.next();
      if (!done) this.running = running;
      if (machine.frame !== caller) this.frame = machine.frame?.detach();
      return value;
    } finally {
      this.isActive = false;
    }
  }

  override clone(): Sub {
    const copy = new Coroutine(this.type, this.name, this.code);
    copy.captured = this.captured;
    return copy;
  }
}

export function defineCoroutine(
  namespace: NameSpace,
  name: string,
  body: Body,
  traits: SubTraits = {},
): Sub {
  return new Coroutine(CoroutineType, name, new Code(namespace, body, traits));
}

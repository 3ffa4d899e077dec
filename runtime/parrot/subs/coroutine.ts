// A sub that yields is compiled to a generator. Its state belongs to the PMC.
import type { Outcome } from '../calls/tail-calls.js';
import type { Argument, Results } from '../calls/values.js';
import type { Frame } from '../control/frame.js';
import { fail } from '../errors.js';
import type { NameSpace } from '../namespaces/namespace.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Body, Code, type SubTraits } from './code.js';
import { invokeInGeneral } from './invoker.js';
import { blankCode, Sub, SubType } from './sub.js';

export type Yielding = Generator<Results, Outcome, Argument[]>;

export const CoroutineType: PmcType = {
  name: 'Coroutine',
  id: 24,
  parent: SubType,
  create: () => new Coroutine(CoroutineType, '', blankCode()),
};

class Coroutine extends Sub {
  override invoke = invokeInGeneral;
  private generator: Yielding | undefined = undefined;
  /** Its frame while it waits, if it has one. */
  private frame: Frame | undefined = undefined;
  private isRunning = false;
  /** It has returned, or an exception or a continuation has left it. */
  private isDead = false;

  override enter(args: Argument[]): Outcome {
    const { machine } = this;
    if (this.isRunning) fail('E_Exception', 'Cannot resume a running coroutine.');
    if (this.isDead) fail('E_Exception', 'Cannot resume dead coroutine.');
    const generator = this.generator ?? (this.callBody(this.match(args)) as Yielding);
    const caller = machine.frame;
    this.frame?.attach();
    this.generator = this.frame = undefined;
    this.isRunning = true;
    try {
      const { value, done } = generator.next(args);
      if (!done) this.generator = generator;
      if (machine.frame !== caller) this.frame = machine.frame?.detach();
      return value;
    } finally {
      this.isRunning = false;
      this.isDead = !this.generator;
    }
  }

  override setPmc(source: Pmc): void {
    super.setPmc(source);
    this.generator = this.frame = undefined;
    this.isDead = false;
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

// A continuation is a frame and a label. Registers are not saved: it finds them as they are.
import { NativeSub } from '../calls/native.js';
import { settle } from '../calls/tail-calls.js';
import type { Argument } from '../calls/values.js';
import { fail } from '../errors.js';
import { currentMachine } from '../machine.js';
import type { Int } from '../numbers/int.js';
import { identityOf } from '../pmc/address.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { newUndef } from '../scalars/scalar.js';
import type { Str } from '../strings/str.js';
import { Frame } from './frame.js';
import { deactivated, Jump, nearestRunning, type Resumption, RETURN } from './jump.js';

function continuationType(name: string, id: number, parent?: PmcType): PmcType {
  const type: PmcType = { name, id, parent, create: () => new Continuation(type) };
  return type;
}

/** The frame in which a continuation goes on. */
function destinationOf(self: Pmc): Frame | undefined {
  const { to } = receiver(self, Continuation);
  return to?.label === RETURN ? to.frame.visibleCaller : (to?.frame ?? currentMachine().frame);
}

export const ContinuationType: PmcType = {
  name: 'Continuation',
  id: 21,
  methods: {
    caller: method('', 'P', (self) => destinationOf(self)?.sub ?? newUndef()),
    continuation: method('', 'P', (self) => {
      const frame = destinationOf(self);
      return frame?.sub ? returnContinuation(frame) : newUndef();
    }),
  },
  create: () => new Continuation(ContinuationType),
};

export const RetContinuationType = continuationType('RetContinuation', 22, ContinuationType);
export const Exception_HandlerType = continuationType('Exception_Handler', 23, ContinuationType);

class Continuation extends Pmc {
  constructor(
    readonly type: PmcType,
    public to?: Resumption,
  ) {
    super();
  }

  override invoke(...values: Argument[]): never {
    if (!this.to) fail('INVALID_OPERATION', 'Continuation invoked with no address.');
    if (!nearestRunning(this.to)) deactivated();
    throw new Jump(this.to, values);
  }

  override clone(): Pmc {
    return new Continuation(ContinuationType, this.to);
  }

  override setPmc(source: Pmc): void {
    this.to = receiver(source, Continuation).to;
  }

  override isDefined(): boolean {
    return this.to !== undefined;
  }

  override getBool(): boolean {
    return this.isDefined();
  }

  override getString(): Str {
    return `current instr.: '${destinationOf(this)?.sub?.name ?? '(null)'}'`;
  }
}

/** Invoking it returns from the call that the frame stands for. */
export function returnContinuation(frame: Frame): Pmc {
  return new Continuation(ContinuationType, { frame, label: RETURN, controls: undefined });
}

export function setAddress(frame: Frame, pmc: Pmc, label: Int): void {
  const continuation = pmc.builtin();
  if (continuation instanceof Continuation) {
    continuation.to = { frame, label: Number(label), controls: frame.controls };
  } else if (pmc.isa('Sub')) {
    fail('E_NotImplementedError', "Don't set the address of a sub\nuse .Sub constants instead");
  } else pmc.lacks('set_pointer');
}

export function getAddress(pmc: Pmc): Int {
  return pmc instanceof Continuation ? (pmc.to?.label ?? 0) : identityOf(pmc);
}

/** Gives `main` a caller that outlasts it, to which a continuation can always go back. */
export function withRootFrame(main: Pmc): Pmc {
  return new NativeSub('', (args) => {
    const root = new Frame();
    return settle(
      root.run(() => (root.resume() === RETURN ? root.received : main.invoke(...args))),
    );
  });
}

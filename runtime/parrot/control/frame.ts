// What a call keeps besides its registers. Only the subs that need a frame have one.
import { isStackOverflow, requireSpareStack } from '../../host/faults.js';
import { type Outcome, settle, TailCall } from '../calls/tail-calls.js';
import type { Argument, Results } from '../calls/values.js';
import { checksIn, currentMachine } from '../machine.js';
import type { Pmc } from '../pmc/pmc.js';
import type { LexPad } from '../subs/lexicals.js';
import type { Sub } from '../subs/sub.js';
import { type Control, ControlStack } from './control-stack.js';
import { exceptionFor } from './exception.js';
import { deactivated, Jump, nearestRunning, type Resumption, RETURN, START } from './jump.js';
import type { StackEntry } from './user-stack.js';

export class Frame extends ControlStack {
  private readonly machine = currentMachine();
  isRunning = false;
  private awaitsTailCall = false;
  private depth = 0;
  /** The nearest caller that has a frame, and where that goes on when this one returns. */
  returnPoint: Resumption | undefined = undefined;
  userStack: StackEntry | undefined = this.machine.frame?.userStack;
  checks: number = this.machine.checks;

  /** Those of the call that started or resumed it. */
  declare wantedResults: readonly number[];

  /** Where the sub starts when it is entered again, and the values that it finds there. */
  private label = START;
  received: Results = undefined;
  /** The label that follows the call that it is making. */
  afterCall = RETURN;
  /** A jump to a call that this one once made, and that has since returned. */
  private jumpInward: Jump | undefined = undefined;
  /** The code of a sub that can be entered again after it has returned. */
  private body: (() => Outcome) | undefined = undefined;

  /** The frame below `main` has no sub. */
  constructor(
    readonly sub?: Sub,
    readonly pad?: LexPad,
    readonly self?: Pmc,
  ) {
    super();
    this.attach();
  }

  get caller(): Frame | undefined {
    return this.returnPoint?.frame;
  }

  /** The caller as a program sees it, for whom a sub that has made a tail call is gone. */
  get visibleCaller(): Frame | undefined {
    let frame = this.caller;
    while (frame?.awaitsTailCall) frame = frame.caller;
    return frame;
  }

  /** Makes this the running frame: when its sub is called, and when a coroutine is resumed. */
  attach(): void {
    const { frame, wantedResults } = this.machine;
    this.wantedResults = wantedResults;
    this.returnPoint = frame && { frame, label: frame.afterCall, controls: frame.controls };
    this.activate();
  }

  private activate(): void {
    this.depth = this.machine.depth;
    this.machine.frame = this;
    this.isRunning = true;
  }

  detach(): this {
    this.machine.frame = this.caller;
    this.isRunning = false;
    return this;
  }

  leave(): void {
    this.unwindTo(undefined, 0);
    this.detach();
  }

  /** Whether an exception that is thrown here will be caught. */
  hasHandler(): boolean {
    if (this.findHandler()) return true;
    let frame = this.caller;
    while (frame && !frame.findHandler()) frame = frame.caller;
    return frame !== undefined;
  }

  // Entering a sub again, at a handler or a continuation

  /** Takes what the sub's code threw. If this returns, the code is to start again at `resume()`. */
  recover(error: unknown): void {
    this.machine.frame = this;
    this.machine.depth = this.depth;
    if (error instanceof Jump) return this.follow(error);
    const exception = exceptionFor(error);
    const control = exception && this.findHandler();
    if (control && isStackOverflow(error)) requireSpareStack();
    if (control) return this.catch(exception, control);
    // What ends the program runs no actions.
    if (exception && this.hasHandler()) this.unwindTo(undefined, 1);
    this.controls = undefined;
    throw error;
  }

  private catch(exception: Pmc, control: Control): void {
    this.unwindTo(control.below, 1);
    this.label = control.handler as number;
    this.received = [exception, exception.getStringKeyed(0)];
  }

  /** Stops a jump if this is the running frame that is nearest to its target. */
  private follow(jump: Jump): void {
    const step = nearestRunning(jump.to);
    if (step?.frame !== this) throw jump;
    const { label, controls } = step;
    this.unwindTo(controls, 0);
    this.label = label;
    this.received = jump.values;
    this.jumpInward = jump.to.frame === this ? undefined : jump;
  }

  /** The label at which to start. First, the calls that a jump leads into run to their end. */
  resume(): number {
    const { jumpInward: jump, label } = this;
    this.awaitsTailCall = false;
    if (!jump) return label;
    this.jumpInward = undefined;
    let callee = jump.to.frame;
    while (callee.caller !== this) callee = callee.caller as Frame;
    this.afterCall = label;
    this.received = settle(callee.revive(jump));
    return label;
  }

  /** What a handler or a continuation was given. Code that merely falls into one gets nothing. */
  takeReceived(): Results {
    const { received } = this;
    this.received = undefined;
    return received;
  }

  private revive(jump: Jump): Outcome {
    if (!this.body) deactivated();
    this.activate();
    this.follow(jump);
    return this.run(this.body);
  }

  /** Runs a sub whose registers outlive its call. */
  run(body: () => Outcome, firstAttempt = body): Outcome {
    this.body = body;
    let outcome: Outcome;
    try {
      for (let attempt = firstAttempt; ; attempt = body) {
        try {
          outcome = attempt();
          return outcome;
        } catch (error) {
          this.recover(error);
        }
      }
    } finally {
      const waits = outcome instanceof TailCall && outcome.frame === this;
      if (!waits) this.leave();
    }
  }

  // Handlers, actions, saved values and checks last through a tail call

  tailCall(callee: Pmc, ...args: Argument[]): Outcome {
    this.machine.wantedResults = this.wantedResults;
    const isEmpty =
      !this.controls &&
      this.userStack === this.caller?.userStack &&
      this.checks === checksIn(this.caller);
    if (isEmpty) return new TailCall(callee, args);
    this.afterCall = RETURN;
    this.awaitsTailCall = true;
    // A coroutine cannot be entered again, so it makes the call itself.
    return this.body ? new TailCall(callee, args, this) : callee.invoke(...args);
  }

  reenterWith(error: unknown): Outcome {
    return this.run(this.body as () => Outcome, () => {
      throw error;
    });
  }
}

export function enterFrame(sub: Sub, pad?: LexPad, self?: Pmc): Frame {
  const machine = currentMachine();
  const { invocant = self } = machine;
  machine.invocant = undefined;
  return new Frame(sub, pad, invocant);
}

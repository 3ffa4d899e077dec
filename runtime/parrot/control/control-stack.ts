// A frame's stack of handlers, marks, actions and return addresses.
import { noteGrowth } from '../../host/heap.js';
import { fail, panic } from '../errors.js';
import type { Int } from '../numbers/int.js';
import type { Pmc } from '../pmc/pmc.js';
import { checkRoom, wrongTypeOnTop } from './user-stack.js';

/** Entries never change, so a continuation can keep the stack as it was. */
export interface Control {
  readonly below: Control | undefined;
  /** The label of a handler. */
  readonly handler?: number;
  readonly mark?: Int;
  readonly action?: Pmc;
  /** The label that follows a `bsr`. */
  readonly returnTo?: number;
  /** How many return addresses lie here and below. */
  readonly returns: number;
}

function search(
  top: Control | undefined,
  isWanted: (control: Control) => boolean,
): Control | undefined {
  let control = top;
  while (control && !isWanted(control)) control = control.below;
  return control;
}

export class ControlStack {
  controls: Control | undefined = undefined;

  private get returns(): number {
    return this.controls?.returns ?? 0;
  }

  pushHandler(label: number): void {
    this.push({ below: this.controls, returns: this.returns, handler: label });
  }

  popHandler(): void {
    if (this.controls?.handler === undefined) fail('E_RuntimeError', 'No exception to pop.');
    this.controls = this.controls.below;
  }

  pushMark(mark: Int): void {
    this.push({ below: this.controls, returns: this.returns, mark });
  }

  popMark(mark: Int): void {
    const found = search(this.controls, (control) => control.mark === mark);
    this.unwindTo(found?.below, 0);
    if (!found) fail('E_SystemExit', `Mark ${mark} not found.`);
  }

  pushAction(action: Pmc): void {
    if (!action.isa('Sub')) fail('E_SystemExit', 'Tried to push a non Sub PMC action');
    this.push({ below: this.controls, returns: this.returns, action });
  }

  pushReturn(label: number): void {
    const returns = this.returns + 1;
    checkRoom(returns);
    this.controls = { below: this.controls, returns, returnTo: label };
  }

  popReturn(): number {
    const { returnTo, below } = this.controls ?? panic('No entries on DynamicEnvStack!');
    this.controls = below;
    return returnTo ?? wrongTypeOnTop();
  }

  private push(control: Control): void {
    noteGrowth();
    this.controls = control;
  }

  protected findHandler(): Control | undefined {
    return search(this.controls, ({ handler }) => handler !== undefined);
  }

  /** Runs the actions that are not among the entries to be kept, and tells each the cause. */
  protected unwindTo(kept: Control | undefined, isException: 0 | 1): void {
    while (this.controls && this.controls !== kept) {
      const top = this.controls;
      if (top.action && search(kept, (control) => control === top)) break;
      this.controls = top.below;
      top.action?.invoke(isException);
    }
    this.controls = kept;
  }
}

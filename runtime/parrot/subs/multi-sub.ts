// The `:multi` subs of one name.
import type { ArrayType } from '../aggregates/array.js';
import { PmcArray, ResizablePMCArrayType } from '../aggregates/pmc-array.js';
import { positionalCount } from '../calls/counts.js';
import { type Outcome, tailCall } from '../calls/tail-calls.js';
import { type Argument, NativeFloat, type Results } from '../calls/values.js';
import { fail } from '../errors.js';
import { symbols } from '../namespaces/namespace.js';
import { type ArgumentType, closestCandidate } from '../objects/multi-dispatch.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import { isStr } from '../strings/str.js';
import { Sub } from './sub.js';

export const MultiSubType: ArrayType = {
  name: 'MultiSub',
  id: 61,
  parent: ResizablePMCArrayType,
  does: ['array'],
  isResizable: true,
  create: () => new MultiSub(MultiSubType, []),
};

function typeOf(arg: Argument): ArgumentType {
  if (arg instanceof Pmc) return arg.type;
  if (arg instanceof NativeFloat) return 'num';
  return isStr(arg) ? 'string' : 'int';
}

function isSameList(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

/** The choices made so far, as a tree with a level for each argument's type. */
class Choices {
  readonly next = new Map<ArgumentType, Choices>();
  chosen: Pmc | undefined = undefined;

  after(type: ArgumentType): Choices {
    let choices = this.next.get(type);
    if (!choices) this.next.set(type, (choices = new Choices()));
    return choices;
  }
}

export class MultiSub extends PmcArray {
  private readonly symbols = symbols();
  private choices = new Choices();
  /** The choices hold while the candidates and the classes stay as they were. */
  private version = -1;
  private candidates: readonly unknown[] = [];

  override invoke(...args: Argument[]): Results {
    return this.choose(args).invoke(...args);
  }

  enter(args: Argument[]): Outcome {
    return tailCall(this.choose(args), ...args);
  }

  private choose(args: Argument[]): Pmc {
    if (this.version !== this.symbols.version || !isSameList(this.candidates, this.items)) {
      this.version = this.symbols.version;
      this.candidates = [...this.items];
      this.choices = new Choices();
    }
    const count = positionalCount(args);
    let { choices } = this;
    for (let index = 0; index < count; index++) choices = choices.after(typeOf(args[index]));
    choices.chosen ??= closestCandidate(
      this.pmcs(),
      (candidate) => (candidate instanceof Sub ? candidate.multi : undefined),
      args.slice(0, count).map(typeOf),
    );
    return choices.chosen ?? fail('E_SystemExit', 'No applicable methods.\n');
  }

  override pushPmc(value: Pmc): void {
    if (!value.isa('Sub') && !value.isa('NCI')) fail('E_TypeError', 'attempt to push non Sub PMC');
    super.pushPmc(value);
  }

  protected override holds(_key: KeyOperand): _key is number {
    return false;
  }

  protected override put(key: KeyOperand, value: Pmc): void {
    if (!value.isa('Sub')) fail('E_TypeError', 'attempt to set non Sub PMC');
    super.put(key, value);
  }
}

// A compiled sub as a value. Subs that know each other call the functions directly instead.
import { tupleOf } from '../aggregates/pmc-array.js';
import { checkCount, checkNoNameAt, positionalCount } from '../calls/counts.js';
import { type Outcome, settle, TailCall } from '../calls/tail-calls.js';
import { type Argument, NativeFloat, type Results } from '../calls/values.js';
import { fail } from '../errors.js';
import { currentMachine } from '../machine.js';
import { type NameSpace, parrotNamespace } from '../namespaces/namespace.js';
import type { Signature as MultiSignature } from '../objects/multi-dispatch.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString } from '../scalars/scalar.js';
import { type Str, textOf } from '../strings/str.js';
import { type Body, Code, type SubTraits } from './code.js';
import type { Invoker } from './invoker.js';
import { LexInfo, LexPad, type Variables } from './lexicals.js';

function multiSignatureOf({ multi }: Sub): Pmc {
  return multi ? tupleOf(multi.map((type) => boxString([type].flat().join(';')))) : NULL;
}

function lexInfoOf({ code }: Sub): Pmc {
  return code.traits.lexicals ? new LexInfo(code.traits.lexicals) : NULL;
}

export function blankCode(): Code {
  const body = (): never => fail('INVALID_OPERATION', 'This sub has no code');
  return new Code(parrotNamespace(), body, {});
}

export const SubType: PmcType = {
  name: 'Sub',
  id: 19,
  does: ['scalar'],
  get methods() {
    return {
      get_namespace: method('', 'P', (self) => receiver(self, Sub).namespace),
      get_outer: method('', 'P', (self) => receiver(self, Sub).code.traits.outer ?? NULL),
      get_lexinfo: method('', 'P', (self) => lexInfoOf(receiver(self, Sub))),
      get_multisig: method('', 'P', (self) => multiSignatureOf(receiver(self, Sub))),
    };
  },
  create: () => new Sub(SubType, '', blankCode()),
};

export const ClosureType: PmcType = {
  name: 'Closure',
  id: 20,
  parent: SubType,
  create: () => new Sub(ClosureType, '', blankCode()),
};

export class Sub extends Pmc {
  readonly machine = currentMachine();
  declare invoke: Invoker;
  /** The lexicals that it has captured. */
  captured: LexPad | undefined = undefined;
  /** What a constant that names it stands for: itself, or its result if it is `:immediate`. */
  constant: Pmc = this;

  constructor(
    readonly type: PmcType,
    public name: string,
    public code: Code,
  ) {
    super();
    this.invoke = code.invoker;
  }

  get namespace(): NameSpace {
    return this.code.namespace;
  }

  get multi(): MultiSignature | undefined {
    return this.code.traits.multi;
  }

  /** A call with arguments of any number and kind. */
  invokeWith(args: Argument[]): Results {
    this.machine.descend();
    return this.leave(this.enter(args));
  }

  leave(outcome: Outcome): Results {
    const results = outcome instanceof TailCall ? settle(outcome) : outcome;
    this.machine.depth--;
    return results;
  }

  enter(args: Argument[]): Outcome {
    const { arity, returns } = this.code;
    const outcome = this.callBody(args.length === arity ? args : this.match(args));
    return returns === undefined ? (outcome as Outcome) : markFloats(outcome, returns);
  }

  protected match(args: Argument[]): (Argument | undefined)[] {
    const { arity, traits } = this.code;
    if (traits.signature) return traits.signature.match(args);
    const count = positionalCount(args);
    checkNoNameAt(args, count, arity);
    if (traits.params !== undefined) checkCount(count, arity, arity, 'params');
    return args.slice(0, count);
  }

  protected callBody(args: (Argument | undefined)[]): unknown {
    const { body, converters } = this.code;
    return Reflect.apply(
      body,
      this,
      converters.map((convert, index) => convert(args[index])),
    );
  }

  /** The lexicals of the `:outer` sub. Once a closure has some, it keeps them. */
  get outerPad(): LexPad {
    return (this.captured ??= (this.code.traits.outer as Sub).anyPad());
  }

  /** Starts the lexicals of a call. */
  openPad(variables: Variables, outer?: LexPad): LexPad {
    return (this.code.latestPad = new LexPad(this, variables, outer));
  }

  /** A sub that has never run lends lexicals that are all null. */
  private anyPad(): LexPad {
    const { latestPad, traits } = this.code;
    if (latestPad) return latestPad;
    const variables = Object.fromEntries((traits.lexicals ?? []).map((name) => [name, NULL]));
    return this.openPad(variables, traits.outer && this.outerPad);
  }

  override clone(): Sub {
    const copy = new Sub(this.type, this.name, this.code);
    copy.captured = this.captured;
    return copy;
  }

  override getString(): Str {
    return this.name;
  }

  override setString(name: Str): void {
    this.name = textOf(name);
  }

  override getBool(): boolean {
    return true;
  }

  override setPmc(source: Pmc): void {
    if (!(source instanceof Sub) || source.type !== this.type) {
      fail('E_TypeError', "Can't assign a non-Sub type to a Sub");
    }
    this.name = source.name;
    this.code = source.code;
    this.invoke = source.invoke;
    this.captured = source.captured;
  }

  override isEqual(other: Pmc): boolean {
    return other instanceof Sub && other.type === this.type && other.code === this.code;
  }
}

function markFloats(results: unknown, types: string): Results {
  if (types === 'N') return new NativeFloat(results as number);
  return (results as Argument[]).map((value, index) =>
    types[index] === 'N' ? new NativeFloat(value as number) : value,
  );
}

export function defineSub(
  namespace: NameSpace,
  name: string,
  body: Body,
  traits: SubTraits = {},
): Sub {
  return new Sub(traits.outer ? ClosureType : SubType, name, new Code(namespace, body, traits));
}

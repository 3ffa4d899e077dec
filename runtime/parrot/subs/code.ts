import type { Signature } from '../calls/signature.js';
import { type Converter, converterTo } from '../calls/values.js';
import type { NameSpace } from '../namespaces/namespace.js';
import type { Signature as MultiSignature } from '../objects/multi-dispatch.js';
import { type Invoker, invokerOf } from './invoker.js';
import { LexPad } from './lexicals.js';
import type { Sub } from './sub.js';

export type Body = (this: Sub, ...args: never[]) => unknown;

export interface SubTraits {
  /** The type of each parameter: I, N, S or P. Where this is missing, any arguments will do. */
  params?: string;
  /** Where the parameters have flags. */
  signature?: Signature;
  /** The type of each result, where an N is among them and the body gives it as a bare number. */
  returns?: string;
  multi?: MultiSignature;
  /** The operation that it overrides. */
  vtable?: string;
  isAnonymous?: boolean;
  outer?: Sub;
  lexicals?: readonly string[];
}

/** What a sub shares with its clones. */
export class Code {
  /** The lexicals of the latest call, which a closure takes if it has captured none. */
  latestPad: LexPad | undefined = undefined;
  readonly params: string;
  /** The number of arguments that need no matching. */
  readonly arity: number;
  readonly returns: string | undefined;
  readonly converters: Converter[];
  readonly invoker: Invoker;

  constructor(
    readonly namespace: NameSpace,
    readonly body: Body,
    readonly traits: SubTraits,
  ) {
    this.params = traits.params ?? '';
    this.arity = traits.signature ? -1 : this.params.length;
    this.returns = traits.returns;
    this.converters = [...this.params].map(converterTo);
    this.invoker = invokerOf(this);
  }
}

// `compreg`, and the code that is compiled while a program runs.
import { perInstance } from '../../host/host.js';
import { encodeText } from '../../host/text.js';
import { hashOf } from '../aggregates/hash.js';
import { keyIndex } from '../aggregates/key.js';
import { NativeSub, NCIType } from '../calls/native.js';
import { type Argument, asStr, type Results } from '../calls/values.js';
import { fail, unsupported } from '../errors.js';
import { DEFAULT_HLL, type NameSpace } from '../namespaces/namespace.js';
import { typesByName } from '../objects/registry.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { bytesOf, type Str, textOf } from '../strings/str.js';
import { type Sub, SubType } from '../subs/sub.js';

/** What subs ask of their callers and callees. A program and the code that it compiles must agree. */
export interface CallFeatures {
  /** A sub may ask who its callers are, so every sub has a frame. */
  inspectsCallers?: true;
  hasContinuations?: true;
  /** The check of the number of results may be switched on. */
  countsResults?: true;
  /** A sub may ask which results its caller wants. */
  announcesResults?: true;
}

/** What compiled code takes from the program that asks for it. */
export interface Caller {
  features: CallFeatures;
  /** The language in which the code starts. */
  hll: string;
  /** The built-in types, and the classes made so far. */
  types: ReadonlyMap<string, PmcType>;
}

/** What lib/languages/pir/embedded.ts exports. It gives a message for code that has faults. */
export interface EmbeddedCompiler {
  compile(
    source: string,
    language: string,
    name: string,
    caller: Caller,
  ): ((runtime: object) => Sub[]) | string;
}

export const EvalType: PmcType = {
  name: 'Eval',
  id: 25,
  parent: SubType,
  create: () => new Eval([]),
};

/** The subs of one compilation. Calling it calls the first. */
class Eval extends Pmc {
  readonly type = EvalType;

  constructor(private readonly subs: Sub[]) {
    super();
  }

  override invoke(...args: Argument[]): Results {
    return this.getPmcKeyed(0).invoke(...args);
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return this.subs[keyIndex(key)] ?? NULL;
  }

  override elements(): number {
    return this.subs.length;
  }

  override getBool(): boolean {
    return true;
  }

  override clone(): Pmc {
    return new Eval(this.subs);
  }

  override getString(): never {
    return unsupported('bytecode files');
  }
}

/** In Parrot the type of a compiler that is written in C. */
export const CompilerType: PmcType = {
  name: 'Compiler',
  id: 8,
  parent: NCIType,
  create: NCIType.create,
};

/** The compiler of PIR or PASM, for the code of one `.HLL`. */
class SourceCompiler extends NativeSub {
  override readonly type = CompilerType;

  constructor(
    private readonly language: string,
    private readonly compile: (args: Argument[], hll: string) => Pmc,
    private readonly hll = DEFAULT_HLL,
  ) {
    super(language, (args) => compile(args, hll));
  }

  within(hll: string): Pmc {
    return hll === this.hll ? this : new SourceCompiler(this.language, this.compile, hll);
  }
}

export const registeredCompilers = perInstance(() => hashOf([]));

export function findCompiler(language: Str, hll: NameSpace): Pmc {
  const compiler = registeredCompilers().lookup(textOf(language)) ?? NULL;
  return compiler instanceof SourceCompiler ? compiler.within(hll.name) : compiler;
}

export function registerCompiler(language: Str, compiler: Pmc): void {
  registeredCompilers().store(language, compiler);
}

/** Registers the compilers of PIR and PASM. The first use loads them. */
export function provideCompilers(
  load: () => unknown,
  runtime: object,
  features: CallFeatures,
): void {
  let compiler: EmbeddedCompiler | undefined;
  let count = 0;
  for (const language of ['PIR', 'PASM']) {
    const compile = (args: Argument[], hll: string): Pmc => {
      compiler ??= load() as EmbeddedCompiler;
      // As with any sub that is written in C, further arguments are ignored.
      const source = bytesOf(asStr(args));
      const name = `EVAL_${++count}`;
      const caller = { features, hll, types: typesByName() };
      const code = compiler.compile(source, language.toLowerCase(), name, caller);
      if (typeof code === 'string') fail('E_SyntaxError', encodeText(code));
      // An `:immediate` sub has given way to its result.
      return new Eval(code(runtime).filter((sub) => sub.constant === sub));
    };
    registerCompiler(language, new SourceCompiler(language, compile));
  }
}

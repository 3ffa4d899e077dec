// The interpreter PMC and `interpinfo`: what a program can ask about its own calls.
import { perInstance } from '../../host/host.js';
import { hashOf } from '../aggregates/hash.js';
import { FixedIntegerArrayType } from '../aggregates/integer-array.js';
import { isIndexKey, keyIndex, keyText, nextKey } from '../aggregates/key.js';
import { fail, unsupported } from '../errors.js';
import { currentMachine } from '../machine.js';
import { rootNamespace } from '../namespaces/namespace.js';
import type { Int } from '../numbers/int.js';
import { method } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import type { Str } from '../strings/str.js';
import { registeredCompilers } from '../loading/compilers.js';
import { argumentVector } from '../loading/start.js';
import type { LexPad } from '../subs/lexicals.js';
import { returnContinuation } from './continuation.js';
import type { Frame } from './frame.js';

/** The keys of interpinfo.pasm that have an answer here. */
export const INFO = {
  sub: 14,
  continuation: 15,
  object: 16,
  lexpad: 17,
  fullName: 18,
  baseName: 19,
} as const;

/** Likewise of iglobals.pasm. */
const GLOBALS = { root: -1, compilers: 1, argv: 2, interpreter: 4, count: 10 } as const;

function setRecursionLimit(_: Pmc, limit: Int): number {
  const machine = currentMachine();
  const previous = machine.recursionLimit;
  machine.recursionLimit = Number(limit);
  return previous;
}

export const ParrotInterpreterType: PmcType = {
  name: 'ParrotInterpreter',
  id: 14,
  methods: {
    recursion_limit: method('I', 'I', setRecursionLimit),
    run_gc: method('', '', () => undefined),
    yield: method('', '', () => undefined),
  },
  create: () => new Interpreter(),
};

function callerAt(level: number): Frame {
  let { frame } = currentMachine();
  for (let steps = level; steps > 0; steps--) frame = frame?.visibleCaller;
  return frame?.sub && level >= 0 ? frame : fail('E_ValueError', 'No such caller depth');
}

function outerAt(level: number): LexPad | undefined {
  const { sub, pad } = callerAt(0);
  if (level === 0) return pad;
  let outer = sub?.code.traits.outer && sub.outerPad;
  for (let steps = level; steps > 1; steps--) outer = outer?.enclosing;
  return outer ?? fail('E_ValueError', 'No such outer depth');
}

function itemOf({ sub, pad }: Pick<Frame, 'sub' | 'pad'>, item: string): Pmc {
  if (item === 'sub') return sub ?? NULL;
  if (item === 'lexpad') return pad ?? NULL;
  if (item === 'namespace') return sub?.namespace ?? NULL;
  return fail('E_ValueError', `No such item ${item}`);
}

/** Answers `['outer']`, `['outer'; level]`, `['outer'; item]` and `['outer'; item; level]`. */
function outerItem(key: KeyOperand | undefined): Pmc {
  const hasItem = key !== undefined && !isIndexKey(key);
  const level = hasItem ? nextKey(key) : key;
  const pad = outerAt(level === undefined ? 1 : keyIndex(level));
  return itemOf({ sub: pad?.sub ?? callerAt(0).sub, pad }, hasItem ? keyText(key) : 'sub');
}

class Interpreter extends Pmc {
  readonly type = ParrotInterpreterType;
  private readonly tables = new Map<number, Pmc>();

  override getPmcKeyed(key: KeyOperand): Pmc {
    if (isIndexKey(key)) return this.globalAt(keyIndex(key));
    const [item, rest] = [keyText(key), nextKey(key)];
    if (item === 'globals') return rootNamespace();
    if (item === 'outer') return outerItem(rest);
    const frame = callerAt(rest ? keyIndex(rest) : 0);
    return item === 'continuation' ? returnContinuation(frame) : itemOf(frame, item);
  }

  private globalAt(index: number): Pmc {
    if (index === GLOBALS.root) return rootNamespace();
    if (index === GLOBALS.compilers) return registeredCompilers();
    if (index === GLOBALS.argv) return argumentVector();
    if (index === GLOBALS.interpreter) return this;
    if (index < 0 || index >= GLOBALS.count) return NULL;
    if (!this.tables.has(index)) this.tables.set(index, hashOf([]));
    return this.tables.get(index) as Pmc;
  }

  /** Flags and statistics, of which there are none. */
  override getIntegerKeyed(): Int {
    return 0;
  }

  override isEqual(other: Pmc): boolean {
    return other instanceof Interpreter;
  }

  override invoke(): never {
    return unsupported('threads');
  }
}

export const getInterpreter = perInstance((): Pmc => new Interpreter());

export function pmcInfo(frame: Frame, what: Int): Pmc {
  if (what === INFO.sub) return frame.sub ?? NULL;
  if (what === INFO.continuation) return returnContinuation(frame);
  if (what === INFO.object) return frame.self ?? NULL;
  if (what === INFO.lexpad) return frame.pad ?? NULL;
  return fail('UNIMPLEMENTED', 'illegal argument in interpinfo');
}

export function resultInfo({ wantedResults }: Frame): Pmc {
  const array = FixedIntegerArrayType.create();
  array.setInteger(wantedResults.length);
  wantedResults.forEach((bits, index) => array.setIntegerKeyed(index, bits));
  return array;
}

export function stringInfo(what: Int): Str {
  return what === INFO.fullName || what === INFO.baseName ? 'parrot' : '';
}

export function switchChecks(frame: Frame, flags: Int, isOn: boolean): void {
  const bits = Number(flags);
  frame.checks = isOn ? frame.checks | bits : frame.checks & ~bits;
}

// The lexical variables of a call. Compiled code reaches them as properties where it knows the name.
import { keyText } from '../aggregates/key.js';
import { fail } from '../errors.js';
import { method, receiver } from '../pmc/builtin-method.js';
import { NULL } from '../pmc/null.js';
import { type KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Str, textOf } from '../strings/str.js';
import type { Sub } from './sub.js';

/** Every variable is an own property from the start, so any name is safe. */
export type Variables = Record<string, Pmc>;

const refuseCreation = (): never => fail('INVALID_OPERATION', "don't create me like this");

export const LexInfoType: PmcType = {
  name: 'LexInfo',
  id: 60,
  does: ['hash'],
  create: refuseCreation,
};

export const LexPadType: PmcType = {
  name: 'LexPad',
  id: 16,
  does: ['hash'],
  methods: {
    get_lexinfo: method('', 'P', (self) => new LexInfo(Object.keys(receiver(self, LexPad).vars))),
  },
  create: refuseCreation,
};

export class LexInfo extends Pmc {
  readonly type = LexInfoType;

  constructor(private readonly names: readonly string[]) {
    super();
  }

  override elements(): number {
    return this.names.length;
  }
}

export class LexPad extends Pmc {
  readonly type = LexPadType;

  constructor(
    readonly sub: Sub,
    readonly vars: Variables,
    readonly enclosing: LexPad | undefined,
  ) {
    super();
  }

  /** For code that knows that there is one. */
  get outer(): LexPad {
    return this.enclosing as LexPad;
  }

  override elements(): number {
    return Object.keys(this.vars).length;
  }

  override existsKeyed(key: KeyOperand): boolean {
    return Object.hasOwn(this.vars, keyText(key));
  }

  override getPmcKeyed(key: KeyOperand): Pmc {
    return this.existsKeyed(key) ? this.vars[keyText(key)] : NULL;
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (!this.existsKeyed(key)) missingLexical(keyText(key));
    this.vars[keyText(key)] = value;
  }
}

function missingLexical(name: Str): never {
  return fail('LEX_NOT_FOUND', `Lexical '${textOf(name)}' not found`);
}

/** The nearest pad that has a variable. */
export function padWith(innermost: LexPad | undefined, name: Str): LexPad | undefined {
  let pad = innermost;
  while (pad && !pad.existsKeyed(name)) pad = pad.enclosing;
  return pad;
}

export function findLexical(pad: LexPad | undefined, name: Str): Pmc {
  return (padWith(pad, name) ?? missingLexical(name)).getPmcKeyed(name);
}

export function storeLexical(pad: LexPad | undefined, name: Str, value: Pmc): void {
  (padWith(pad, name) ?? missingLexical(name)).setPmcKeyed(name, value);
}

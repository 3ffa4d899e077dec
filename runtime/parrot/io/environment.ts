// The PMC Env, and the opcodes that ask about the system or run a command.
import { arrayFrom } from '../../host/arrays.js';
import { perInstance } from '../../host/host.js';
import { replaceText } from '../../host/long-text.js';
import * as system from '../../host/system.js';
import { PmcIterator } from '../aggregates/iterator.js';
import { isIndexKey, keyIndex, keyString } from '../aggregates/key.js';
import { halt } from '../../host/faults.js';
import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { KeyedPmc } from '../pmc/keyed.js';
import type { KeyOperand, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { boxString } from '../scalars/scalar.js';
import { bytesOf, type Str } from '../strings/str.js';

export const EnvType: PmcType = {
  name: 'Env',
  id: 2,
  does: ['hash'],
  create: perInstance(() => new Environment()),
};

function nameOf(key: KeyOperand): string {
  return bytesOf(keyString(key));
}

/** An index gives the name of a variable, which is how an iterator gets them. */
class Environment extends KeyedPmc {
  readonly type = EnvType;

  protected fetch(key: KeyOperand): Pmc {
    if (isIndexKey(key)) return boxString(system.environmentNames()[keyIndex(key)] ?? '');
    return this.peek(key) ?? boxString('');
  }

  protected override peek(key: KeyOperand): Pmc | undefined {
    const value = system.getEnvironment(nameOf(key));
    return value === undefined ? undefined : boxString(value);
  }

  protected put(key: KeyOperand, value: Pmc): void {
    system.setEnvironment(nameOf(key), bytesOf(value.getString()));
  }

  protected override discard(key: KeyOperand): void {
    system.setEnvironment(nameOf(key));
  }

  override elements(): number {
    return system.environmentNames().length;
  }

  override getIterator(): Pmc {
    return new PmcIterator(this);
  }
}

function run(command: Str): number {
  return system.runCommand(bytesOf(command)) ?? fail('NOSPAWN', 'This program has no shell');
}

/** Gives the status as C's `wait` does, in the second byte. */
export function spawnCommand(command: Str): number {
  return (run(command) & 255) << 8;
}

function quoteForShell(word: Str): string {
  return `'${replaceText(bytesOf(word), "'", "'\\''")}'`;
}

export function spawnArguments(words: Pmc): number {
  const quoted = arrayFrom(words.elements(), (index) => quoteForShell(words.getStringKeyed(index)));
  if (quoted.length === 0) fail('NOSPAWN', 'Empty argument array for execvp');
  return spawnCommand(quoted.join(' '));
}

export function execCommand(command: Str): never {
  return halt(run(command));
}

const LAST_SIZE_ITEM = 3;
const OS_ITEM = 4;

/** The items are those of sysinfo.pasm. Integers, floats and pointers all take eight bytes. */
export function systemNumber(item: Int): number {
  return item >= 1 && item <= LAST_SIZE_ITEM ? 8 : -1;
}

export function systemText(item: Int): string {
  if (item !== OS_ITEM) return '';
  return system.platform() === 'win32' ? 'MSWin32' : system.platform();
}

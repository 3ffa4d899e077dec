// The PMC Env, and the opcodes that ask about the system or run a command.
import { arrayFrom } from '../../host/arrays.js';
import { perInstance } from '../../host/host.js';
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

function failWithoutShell(): never {
  return fail('NOSPAWN', 'This program has no shell');
}

/** As C's `wait` gives it. */
function waitStatus({ status, signal }: system.ChildEnding): number {
  return ((status & 255) << 8) | signal;
}

export function spawnCommand(command: Str): number {
  return waitStatus(system.runCommand(bytesOf(command)) ?? failWithoutShell());
}

export function spawnArguments(array: Pmc): number {
  const words = arrayFrom(array.elements(), (index) => bytesOf(array.getStringKeyed(index)));
  if (words.length === 0) fail('NOSPAWN', 'Empty argument array for execvp');
  return waitStatus(system.runExecutable(words) ?? failWithoutShell());
}

/** A shell's status for a command that a signal has ended is this and the signal's number. */
const SIGNALLED = 128;

export function execCommand(command: Str): never {
  const { status, signal } = system.runCommand(bytesOf(command)) ?? failWithoutShell();
  return halt(signal ? SIGNALLED + signal : status);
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

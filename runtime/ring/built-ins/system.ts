import { sleep } from '../../host/clock.js';
import { halt } from '../../host/faults.js';
import {
  architecture,
  executablePath,
  getEnvironment,
  platform,
  processorCount,
  runCommand,
  setEnvironment,
} from '../../host/system.js';
import { toInt } from '../../libc/casts.js';
import { messageOf } from '../errors.js';
import type { Value } from '../value.js';
import {
  BAD_TYPE,
  complain,
  EXPECTS_ONE,
  EXPECTS_TWO,
  numberArgument,
  stringArgument,
} from './arguments.js';
import { type BuiltInTable, query } from './table.js';

export function system(command: Value): string {
  return runCommand(stringArgument('system', command)) ? '' : complain('system', messageOf('R47'));
}

export function shutdown(status: Value = 0): string {
  return halt(toInt(numberArgument('shutdown', status)));
}

export function syssleep(milliseconds: Value): number {
  sleep(Math.max(toInt(numberArgument('syssleep', milliseconds)), 0));
  return 1;
}

export function sysget(name: Value): string {
  return getEnvironment(stringArgument('sysget', name)) ?? '';
}

function changeVariable(name: string, value?: string): number {
  if (name === '' || name.includes('=')) return 0;
  setEnvironment(name, value);
  return 1;
}

export function sysset(name: Value, value: Value): number {
  return changeVariable(stringArgument('sysset', name), stringArgument('sysset', value));
}

export function sysunset(name: Value): number {
  return changeVariable(stringArgument('sysunset', name));
}

export function iswindows(): number {
  return Number(platform() === 'win32');
}

export function iswindows64(): number {
  return Number(platform() === 'win32' && architecture().endsWith('64'));
}

export function ismacosx(): number {
  return Number(platform() === 'darwin');
}

export function isunix(): number {
  return Number(platform() !== 'win32' && platform() !== 'darwin');
}

export function islinux(): number {
  return Number(platform() === 'linux' || platform() === 'android');
}

export function isfreebsd(): number {
  return Number(platform() === 'freebsd');
}

export function isandroid(): number {
  return Number(platform() === 'android');
}

export function ismsdos(): number {
  return 0;
}

export function windowsnl(): string {
  return '\r\n';
}

export function getarch(): string {
  const name = architecture().replace('ia32', 'x86');
  return ['x64', 'x86', 'arm64', 'arm'].includes(name) ? name : 'unknown';
}

export function nofprocessors(): number {
  return processorCount();
}

export function exefilename(): string {
  return executablePath();
}

export function exefolder(): string {
  return executablePath().replace(/[^/\\]*$/, '');
}

export function version(withPatch?: Value): string {
  if (withPatch === undefined) return '1.25';
  return withPatch === 1 ? '1.25.0' : complain('version', BAD_TYPE);
}

export const SYSTEM_FUNCTIONS: BuiltInTable = {
  system: {
    run: system,
    takes: 'command: string',
    gives: 'string',
    about:
      'Runs a shell command. In an imported program, which has no shell, it is R47. Unlike in Ring, Ctrl-C ends the program along with the command.',
    miscount: EXPECTS_ONE,
  },
  shutdown: {
    run: shutdown,
    takes: 'status?: number',
    gives: 'string',
    about: 'Ends the program.',
    miscount: EXPECTS_ONE,
  },
  syssleep: { run: syssleep, takes: 'milliseconds: number', gives: 'number', about: 'Waits.' },
  sysget: {
    run: sysget,
    takes: 'name: string',
    gives: 'string',
    about: 'An environment variable; empty where it is not set.',
    miscount: EXPECTS_ONE,
  },
  sysset: {
    run: sysset,
    takes: 'name: string, value: string',
    gives: 'number',
    about: 'Sets an environment variable. Gives 1, or 0 for a failure.',
    miscount: EXPECTS_TWO,
  },
  sysunset: {
    run: sysunset,
    takes: 'name: string',
    gives: 'number',
    about: 'Removes an environment variable. Gives 1, or 0 for a failure.',
    miscount: EXPECTS_ONE,
  },
  iswindows: query(iswindows, 'number', '1 on Windows.'),
  iswindows64: query(iswindows64, 'number', '1 on 64-bit Windows.'),
  ismacosx: query(ismacosx, 'number', '1 on macOS.'),
  isunix: query(isunix, 'number', '1 on a Unix other than macOS.'),
  islinux: query(islinux, 'number', '1 on Linux, and in an imported program.'),
  isfreebsd: query(isfreebsd, 'number', '1 on FreeBSD.'),
  isandroid: query(isandroid, 'number', '1 on Android.'),
  ismsdos: query(ismsdos, 'number', 'Always 0.'),
  windowsnl: query(windowsnl, 'string', 'A carriage return and a line feed.'),
  getarch: query(getarch, 'string', '`x64`, `x86`, `arm64`, `arm` or `unknown`.'),
  nofprocessors: query(nofprocessors, 'number', 'The number of processors.'),
  exefilename: query(exefilename, 'string', "The path of Node's executable."),
  exefolder: query(exefolder, 'string', "The folder of Node's executable."),
  version: {
    run: version,
    takes: 'withPatch?: number',
    gives: 'string',
    about: 'The version of Ring that is followed: `1.25`, or given 1, `1.25.0`.',
    isPure: true,
  },
};

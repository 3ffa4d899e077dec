// The host's functions, which a program calls by name.
import { isHaltOrOverflow } from '../../host/faults.js';
import { host, perInstance } from '../../host/host.js';
import { messageOfThrown } from '../../host/kinds.js';
import { encodeText } from '../../host/text.js';
import { RingError } from '../errors.js';
import type { HostValue } from '../interface.js';
import { lowerCase } from '../letter-case.js';
import type { Value } from '../value.js';
import { toHost, toRing } from './values.js';

type Import = (...args: HostValue[]) => unknown;

const imports = perInstance(
  () =>
    new Map(
      Array.from(host.imports, ([name, each]) => [lowerCase(encodeText(name)), each as Import]),
    ),
);

/** Undefined where the host has no such function. What it throws, the program can catch. */
export function callImport(name: string, args: Value[]): Value | undefined {
  const imported = imports().get(name);
  if (!imported) return undefined;
  try {
    return toRing(imported(...args.map((each) => toHost(each))) ?? '');
  } catch (error) {
    if (isHaltOrOverflow(error)) throw error;
    throw new RingError(encodeText(messageOfThrown(error)), name, error);
  }
}

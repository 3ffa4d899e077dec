// The host's functions as subs.
import { isHaltOrOverflow } from '../../host/faults.js';
import { host, perInstance } from '../../host/host.js';
import type { HostFunction } from '../../host/interface.js';
import { messageOfThrown } from '../../host/kinds.js';
import { decodeText, encodeText } from '../../host/text.js';
import { NativeSub } from '../calls/native.js';
import { ParrotError } from '../errors.js';
import type { Pmc } from '../pmc/pmc.js';
import { listToHost, toParrot } from './values.js';

const importedSubs = perInstance(() => new Map<string, Pmc>());

/** What a host function threw. A handler catches its message; otherwise the host gets it back. */
export class HostError extends ParrotError {
  constructor(readonly thrown: unknown) {
    super('E_RuntimeError', encodeText(messageOfThrown(thrown)));
  }
}

export function hostSub(name: string, run: HostFunction): Pmc {
  return new NativeSub(name, (args) => {
    const values = listToHost(args) as never[];
    try {
      const result = run(...values);
      return result === undefined ? undefined : toParrot(result);
    } catch (error) {
      throw isHaltOrOverflow(error) ? error : new HostError(error);
    }
  });
}

export function hostImport(name: string): Pmc | undefined {
  const run = host.imports.get(decodeText(name));
  if (run && !importedSubs().has(name)) importedSubs().set(name, hostSub(name, run));
  return importedSubs().get(name);
}

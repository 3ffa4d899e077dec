// What JavaScript gets for a PMC that is not data: a function, or an object with its methods.
import { enter } from '../../host/execute.js';
import { host, perInstance } from '../../host/host.js';
import { encodeText } from '../../host/text.js';
import { methodFor, ProgramObject } from '../../host/views.js';
import { isCallable } from '../calls/callable.js';
import { explain } from '../loading/start.js';
import { findMethod } from '../objects/methods.js';
import type { Pmc } from '../pmc/pmc.js';
import { callFromHost } from './exports.js';
import { handedOut } from './values.js';

const handles = perInstance(() => new WeakMap<Pmc, object>());

/** JavaScript may use a handle at any time, so each use enters the instance. */
function newHandle(pmc: Pmc): object {
  const owner = host;
  const body = { main: () => undefined, explain, exports: {} };
  const within = <T>(work: () => T): T => enter(owner, body, work);
  if (isCallable(pmc)) {
    return (...args: unknown[]) => within(() => callFromHost(pmc, args));
  }
  const find = (name: string): Pmc | undefined => within(() => findMethod(pmc, encodeText(name)));
  const handle: object = new Proxy(new ProgramObject('PMC'), {
    get(target, key) {
      const method = methodFor(key, find);
      if (!method) return Reflect.get(target, key);
      return (...args: unknown[]) => within(() => callFromHost(method, [handle, ...args]));
    },
  });
  return handle;
}

export function handleOf(pmc: Pmc): object {
  const handle = handles().get(pmc) ?? newHandle(pmc);
  handles().set(pmc, handle);
  handedOut().set(handle, pmc);
  return handle;
}

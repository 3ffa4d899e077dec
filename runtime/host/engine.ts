import { host } from './host.js';

/**
 * Lets V8 inline more into one function than it usually would, for code in which every step is a
 * call of a small helper. Only a program that is the process may change the engine's settings.
 */
export function widenInlining(): void {
  if (!host.isProcess) return;
  const v8 = process.getBuiltinModule('node:v8');
  v8.setFlagsFromString('--max-inlined-bytecode-size-cumulative=4600');
}

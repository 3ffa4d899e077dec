import type * as t from '@babel/types';
import * as b from './builders.js';
import type { LoweredProgram, Output } from './program.js';
import { contains, isLoop } from './walk.js';

/** Changing V8's settings takes a few milliseconds, which only a loop can earn back. */
export function tuneEngine(
  { body, callsSmallHelpers }: LoweredProgram,
  { runtime }: Output,
): t.Statement[] {
  if (!contains(b.block(body), isLoop)) return [];
  const settings = ['recordTypesEarly', ...(callsSmallHelpers ? ['widenInlining'] : [])];
  return settings.map((name) => b.statement(runtime.call(name)));
}

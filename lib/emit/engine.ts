import type * as t from '@babel/types';
import * as b from './builders.js';
import type { LoweredProgram, Output } from './program.js';

export function tuneEngine(
  { callsSmallHelpers }: LoweredProgram,
  { runtime }: Output,
): t.Statement[] {
  const settings = ['recordTypesEarly', ...(callsSmallHelpers ? ['widenInlining'] : [])];
  return settings.map((name) => b.statement(runtime.call(name)));
}

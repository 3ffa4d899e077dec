// `main` runs once, so V8 optimises its loops while they run. Such code treats nothing outside the
// function as a constant, and would fetch and check the memory again at every access.
import type * as t from '@babel/types';
import type * as ir from '../ir.js';
import { contains, loopsIn } from '../walk.js';
import type { ProgramContext } from './context.js';
import { declareAccessors } from './memory.js';

/** Local copies of what a routine's loops reach memory with, under the names that they already use. */
export function localMemory({ body }: ir.Routine, program: ProgramContext): t.Statement[] {
  return contains(loopsIn(body), ({ kind }) => kind === 'element') ? declareAccessors(program) : [];
}

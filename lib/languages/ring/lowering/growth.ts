// The runtime counts what fills the heap (runtime/host/heap.ts), but not JavaScript's own `+`.
// So a loop that lengthens a string with it, and may never end, counts its rounds.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Assign, Statement } from '../ast.js';
import { STRING } from '../types.js';
import { contains, endAlike } from '../walk.js';
import type { Context } from './context.js';
import { lowerBlock } from './statements.js';

function lengthensString({ operator, target, value }: Assign, context: Context): boolean {
  if (operator === '+=') return context.typeOf(target) === STRING;
  if (value.kind !== 'binary' || context.typeOf(value) !== STRING) return false;
  return contains([value], (node) => endAlike(node, target));
}

export function noticeAppend(node: Assign, context: Context): void {
  const loop = context.loops.at(-1);
  if (loop?.mayBeEndless) loop.lengthensString ||= lengthensString(node, context);
}

/** Of the innermost loop. Lowering it is what finds out whether it lengthens a string. */
export function lowerLoopBody(body: Statement[], context: Context): t.Statement[] {
  const statements = lowerBlock(body, context);
  if (!context.loops.at(-1)?.lengthensString) return statements;
  return [b.statement(context.safe('noteGrowth')), ...statements];
}

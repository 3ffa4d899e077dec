// The runtime counts what fills the heap (runtime/host/heap.ts), but not JavaScript's own `+`.
// So a loop that lengthens a string with it, and may never end, counts its rounds.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Assign } from '../ast.js';
import { STRING } from '../types.js';
import { contains, endAlike } from '../walk.js';
import type { Context } from './context.js';

function lengthensString({ operator, target, value }: Assign, context: Context): boolean {
  if (operator === '+=') return context.typeOf(target) === STRING;
  if (value.kind !== 'binary' || context.typeOf(value) !== STRING) return false;
  return contains([value], (node) => endAlike(node, target));
}

export function noticeAppend(node: Assign, context: Context): void {
  const loop = context.loops.at(-1);
  if (loop?.mayBeEndless) loop.lengthensString ||= lengthensString(node, context);
}

/** Finishes the lowered body of the innermost loop. */
export function countingRounds(body: t.Statement[], context: Context): t.Statement[] {
  if (!context.loops.at(-1)?.lengthensString) return body;
  return [b.statement(context.safe('noteGrowth')), ...body];
}

// V8 never inlines a function into itself, but it does through a second function. So a small
// recursive routine calls itself through a relay, and its innermost calls cost nothing.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { lineComments } from '../../emit/comments.js';
import * as types from '../../emit/type-builders.js';
import type * as ir from '../ir.js';
import { descendants } from '../walk.js';
import type { Usage } from './usage.js';

/** In nodes of the IR: about the most that V8 would inline. */
const LARGEST_INLINED = 90;

/** One call of itself makes a chain, which is no deeper for being inlined; several make a tree. */
export function needsRelay(routine: ir.Routine, usage: Usage): boolean {
  const { callees, hasArgumentsInMemory, getsFewerArguments, getsMoreArguments } =
    usage.of(routine);
  if (!callees.has(routine) || hasArgumentsInMemory || getsFewerArguments || getsMoreArguments) {
    return false;
  }
  const nodes = descendants(routine.body);
  const recursions = nodes.filter((node) => node.kind === 'call' && node.routine === routine);
  return nodes.length <= LARGEST_INLINED && recursions.length > 1;
}

export function declareRelay(name: string, target: t.FunctionDeclaration): t.Statement {
  const names = target.params.map(
    (each) => (each.type === 'AssignmentPattern' ? each.left : each) as t.Identifier,
  );
  const call = b.call(
    b.id((target.id as t.Identifier).name),
    names.map((each) => b.id(each.name)),
  );
  const relay = b.arrow(
    names.map((each) => b.id(each.name, types.number)),
    call,
    types.number,
  );
  const leadingComments = lineComments(
    'V8 inlines a recursive call only through another function.',
  );
  return { ...b.constant(b.id(name), relay), leadingComments };
}

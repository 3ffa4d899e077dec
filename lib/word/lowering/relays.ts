import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { lineComments } from '../../emit/comments.js';
import * as types from '../../emit/type-builders.js';
import { baseCaseOf } from '../passes/relays.js';
import type { Context } from './context.js';
import { condition, word } from './expressions.js';
import { valueOf } from './names.js';

/** The function through which a routine calls itself, if it has one. */
export function declareRelay(context: Context): t.Statement[] {
  const {
    program,
    frame: { routine },
  } = context;
  const relay = program.relays.get(routine);
  if (!relay) return [];
  const args = routine.parameters.map(valueOf);
  const call = b.call(valueOf(routine), args);
  const base = baseCaseOf(routine);
  const body = base
    ? b.conditional(condition(base.test, context), word(base.value, context), call)
    : call;
  const parameters = args.map(({ name }) => b.id(name, types.number));
  const leadingComments = lineComments(
    'V8 inlines a recursive call only through another function.',
  );
  return [{ ...b.constant(b.id(relay), b.arrow(parameters, body, types.number)), leadingComments }];
}

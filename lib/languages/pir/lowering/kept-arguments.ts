// A sub that keeps its arguments until a `get_params` takes them.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Passed, Target } from '../ir.js';
import type { Context } from './context.js';
import { lowerPassed, lowerReturned, receiveBySignature } from './results.js';

export function receiveKeptArguments(targets: Target[], context: Context): t.Statement {
  const kept = context.sub.params.map(({ register, kind }) =>
    lowerPassed({ value: register, flat: kind === 'slurpy' ? 'array' : 'hash' }, context),
  );
  return receiveBySignature('parameterSignature', b.array(kept), targets, context);
}

/** A `yield` gives the arguments of the call that resumes it. */
export function lowerYield(values: Passed[], context: Context): t.Statement {
  const { keepsArguments, params } = context.sub;
  const resumed = b.yields(lowerReturned(values, context));
  if (!keepsArguments) return b.statement(resumed);
  return receiveBySignature('parameterSignature', resumed, params, context);
}

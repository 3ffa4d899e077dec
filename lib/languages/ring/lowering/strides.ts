// How a `for` counts.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Expression } from '../ast.js';
import { constantOf } from '../passes/typing.js';
import { isOnly, NUMBER } from '../types.js';
import type { Context } from './context.js';
import { lowerValue } from './expressions.js';
import type { RuntimeName } from './program-context.js';

interface Stride {
  /** Computes a step that is no constant. */
  setup: t.Expression[];
  test(counter: t.Expression, limit: t.Expression): t.Expression;
  advance(counter: b.Target): t.Expression;
  amount: t.Expression;
}

export function lowerNumber(node: Expression, check: RuntimeName, context: Context): t.Expression {
  const value = lowerValue(node, context);
  return isOnly(context.typeOf(node), NUMBER) ? value : context.call(check, [value]);
}

export function lowerStride(step: Expression | null, context: Context): Stride {
  const constant = step ? constantOf(step) : 1;
  if (typeof constant === 'number' && constant !== 0) {
    const size = Math.abs(constant);
    return {
      setup: [],
      amount: b.number(constant),
      test: (counter, limit) => b.binary(counter, constant > 0 ? '<=' : '>=', limit),
      advance: (counter) =>
        size === 1
          ? b.update(counter, constant > 0 ? '++' : '--')
          : b.assign(counter, b.number(size), constant > 0 ? '+=' : '-='),
    };
  }
  const amount = context.temporaries.take('stride', NUMBER);
  return {
    setup: [b.assign(amount, lowerNumber(step as Expression, 'loopStep', context))],
    amount,
    test: (counter, limit) => context.safe('isWithin', [counter, limit, amount]),
    advance: (counter) => b.assign(counter, amount, '+='),
  };
}

// `exit` and `loop`.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { steps } from '../../../structures/budget.js';
import { flatMap } from '../../../structures/collections.js';
import type { Expression, Jump } from '../ast.js';
import { constantOf } from '../passes/typing.js';
import { NUMBER } from '../types.js';
import type { Context, LoopTarget } from './context.js';
import { lowerValue } from './expressions.js';

/** Ring does this at the end of a `for in`, which a jump out of another kind of loop passes over. */
function releaseItems(leftLoops: LoopTarget[]): t.Statement[] {
  if (leftLoops.at(0)?.node.kind !== 'forIn') return [];
  return flatMap(leftLoops, ({ release }) => (release ? [b.statement(release())] : []));
}

function jumpTo(count: number, leaves: boolean, context: Context): t.Statement[] {
  const { loops, names } = context;
  const target = loops[loops.length - count];
  steps.spend(count);
  const leftLoops = loops.slice(loops.length - count + (leaves ? 0 : 1));
  for (const left of leftLoops) left.isLeft = true;
  target.isContinued ||= !leaves;
  const label = count > 1 ? (target.label ??= names.declare('outer')) : undefined;
  return [...releaseItems(leftLoops), leaves ? b.breaks(label) : b.continues(label)];
}

export function lowerJump({ leaves, count }: Jump, context: Context): t.Statement[] {
  const { loops } = context;
  if (loops.length === 0) return [b.statement(context.fail(leaves ? 'R9' : 'R22'))];
  const outOfRange = (): t.Statement => b.statement(context.fail(leaves ? 'R10' : 'R23'));
  const constant = count ? constantOf(count) : 1;
  if (typeof constant === 'number') {
    return constant >= 1 && Math.trunc(constant) <= loops.length
      ? jumpTo(Math.trunc(constant), leaves, context)
      : [outOfRange()];
  }
  const levels = context.temporaries.take('levels', NUMBER);
  const value = context.call('loopLevels', [lowerValue(count as Expression, context)]);
  const choices = loops.map((_, index) =>
    b.ifElse(b.binary(levels, '===', b.number(index + 1)), jumpTo(index + 1, leaves, context)),
  );
  return [b.statement(b.assign(levels, value)), ...choices, outOfRange()];
}

import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { ForTo, Loop, While } from '../ast.js';
import { isOnly, NUMBER } from '../types.js';
import type { Context, LoopTarget } from './context.js';
import { lowerForIn } from './for-in.js';
import { lowerLoopBody } from './growth.js';
import { lowerTest } from './operators.js';
import { readName, writeName } from './places.js';
import { lowerNumber, lowerStride } from './strides.js';

function lowerWhile(
  { kind, test, body }: While,
  target: LoopTarget,
  context: Context,
): t.Statement {
  const lowerCondition = (): t.Expression =>
    context.repeated(test.pos, () => lowerTest(test, context));
  if (kind === 'while') return b.whileLoop(lowerCondition(), lowerLoopBody(body, context));
  context.knownLine = undefined;
  const statements = lowerLoopBody(body, context);
  if (!target.isContinued) return b.doWhile(statements, lowerCondition());
  // In a `do`, `loop` goes back to the start and passes the test by.
  return b.whileLoop(b.boolean(true), [
    ...statements,
    b.ifElse(b.not(lowerCondition()), [b.breaks()]),
  ]);
}

function lowerForTo(
  { pos, end, variable, first, last, step, body }: ForTo,
  context: Context,
): t.Statement {
  const store = (value: t.Expression): t.Expression =>
    writeName(variable, value, { type: NUMBER }, context);
  const start = store(lowerNumber(first, 'loopCounter', context));
  // The step may read the counter, so nothing of it can go ahead of the loop.
  context.canHoist = false;
  const stride = lowerStride(step, context);
  const isNumber = isOnly(context.typeOf(variable), NUMBER);
  const counter = (): t.Expression =>
    isNumber
      ? readName(variable, context)
      : context.safe('loopCounter', [readName(variable, context)]);
  const test = context.repeated(pos, () =>
    stride.test(counter(), lowerNumber(last, 'loopLimit', context)),
  );
  const statements = lowerLoopBody(body, context);
  const advance = isNumber
    ? stride.advance(counter() as b.Target)
    : context.repeated(end, () =>
        store(
          b.binary(context.call('loopCounter', [readName(variable, context)]), '+', stride.amount),
        ),
      );
  return b.forLoop(b.sequence([start, ...stride.setup]), test, advance, statements);
}

export function lowerLoop(node: Loop, context: Context): t.Statement[] {
  const isInEndless = context.loops.at(-1)?.mayBeEndless ?? false;
  const target: LoopTarget = {
    node,
    mayBeEndless: isInEndless || node.kind === 'while' || node.kind === 'do',
  };
  context.loops.push(target);
  const [loop, ...after] =
    node.kind === 'forIn'
      ? lowerForIn(node, target, context)
      : [node.kind === 'forTo' ? lowerForTo(node, context) : lowerWhile(node, target, context)];
  context.loops.pop();
  context.knownLine = undefined;
  return [target.label ? b.labelled(target.label, loop) : loop, ...after];
}

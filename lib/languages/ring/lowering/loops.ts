import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Expression, ForIn, ForTo, Jump, Loop, While } from '../ast.js';
import { constantOf, isReset } from '../passes/typing.js';
import { isOnly, LIST, NUMBER, STRING, type Type } from '../types.js';
import type { Context, LoopTarget } from './context.js';
import { lowerValue, toStatements } from './expressions.js';
import { lowerTest } from './operators.js';
import { readName, writeName } from './places.js';
import { bufferedVariable, itemReference, readHeld } from './references.js';
import { lowerBlock } from './statements.js';
import type { RuntimeName } from './unit.js';

/** How a `for` counts. */
interface Stride {
  test(counter: t.Expression, limit: t.Expression): t.Expression;
  advance(counter: b.Target): t.Expression;
  amount: t.Expression;
}

function lowerNumber(node: Expression, check: RuntimeName, context: Context): t.Expression {
  const value = lowerValue(node, context);
  return isOnly(context.typeOf(node), NUMBER) ? value : context.call(check, [value]);
}

function lowerStride(step: Expression | null, context: Context): Stride {
  const constant = step ? constantOf(step) : 1;
  if (typeof constant === 'number' && constant !== 0) {
    const size = Math.abs(constant);
    return {
      amount: b.number(constant),
      test: (counter, limit) => b.binary(counter, constant > 0 ? '<=' : '>=', limit),
      advance: (counter) =>
        size === 1
          ? b.update(counter, constant > 0 ? '++' : '--')
          : b.assign(counter, b.number(size), constant > 0 ? '+=' : '-='),
    };
  }
  const amount = context.temporaries.take('stride', NUMBER);
  context.hoist([
    b.statement(b.assign(amount, lowerNumber(step as Expression, 'loopStep', context))),
  ]);
  return {
    amount,
    test: (counter, limit) => context.safe('isWithin', [counter, limit, amount]),
    advance: (counter) => b.assign(counter, amount, '+='),
  };
}

/** A test comes after code of any line. */
function lowerRepeated(pos: number, lower: () => t.Expression, context: Context): t.Expression {
  context.knownLine = undefined;
  return context.inline(pos, lower);
}

function lowerWhile(
  { kind, test, body }: While,
  target: LoopTarget,
  context: Context,
): t.Statement {
  const lowerCondition = (): t.Expression =>
    lowerRepeated(test.pos, () => lowerTest(test, context), context);
  if (kind === 'while') return b.whileLoop(lowerCondition(), lowerBlock(body, context));
  context.knownLine = undefined;
  const statements = lowerBlock(body, context);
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
  const stride = lowerStride(step, context);
  const store = (value: t.Expression): t.Expression =>
    writeName(variable, value, { type: NUMBER }, context);
  const start = store(lowerNumber(first, 'loopCounter', context));
  const isNumber = isOnly(context.typeOf(variable), NUMBER);
  const counter = (): t.Expression =>
    isNumber
      ? readName(variable, context)
      : context.safe('loopCounter', [readName(variable, context)]);
  const test = lowerRepeated(
    pos,
    () => stride.test(counter(), lowerNumber(last, 'loopLimit', context)),
    context,
  );
  const statements = lowerBlock(body, context);
  const advance = isNumber
    ? stride.advance(counter() as b.Target)
    : lowerRepeated(
        end,
        () =>
          store(
            b.binary(
              context.call('loopCounter', [readName(variable, context)]),
              '+',
              stride.amount,
            ),
          ),
        context,
      );
  return b.forLoop(start, test, advance, statements);
}

function lengthOf(subject: t.Expression, type: Type, context: Context): t.Expression {
  if (type === LIST) return b.member(b.member(subject, 'items'), 'length');
  return type === STRING ? b.member(subject, 'length') : context.call('loopLength', [subject]);
}

/** The test of the loop has just seen that the position is in range. */
function visitItem(
  subject: t.Expression,
  type: Type,
  position: t.Expression,
  context: Context,
): t.Expression {
  return context.safe(type === STRING ? 'letter' : 'itemAt', [subject, position]);
}

interface Sequence {
  length(): t.Expression;
  item(): t.Expression;
  storeItem?(value: t.Expression): t.Expression;
}

function steadySequence({ subject }: ForIn, position: t.Expression, context: Context): Sequence {
  const type = context.typeOf(subject);
  const held = context.temporaries.take('subject', type);
  context.hoist([b.statement(b.assign(held, lowerValue(subject, context)))]);
  return {
    length: () => lengthOf(held, type, context),
    item: () => visitItem(held, type, position, context),
  };
}

/** The result of a call, which is kept for a pass: storing an item must not call again. */
function computedSequence({ subject }: ForIn, position: t.Expression, context: Context): Sequence {
  const type = context.typeOf(subject);
  const held = context.temporaries.take('subject', type);
  return {
    length: () => lengthOf(lowerValue(subject, context), type, context),
    item: () => visitItem(b.assign(held, lowerValue(subject, context)), type, position, context),
    storeItem: (value) => context.call('setLoopItem', [held, position, value]),
  };
}

function sequenceOf(node: ForIn, position: t.Expression, context: Context): Sequence {
  if (node.isSteady) return steadySequence(node, position, context);
  const isComputed = node.assignsItem && !/^(?:name|index|attribute)$/.test(node.subject.kind);
  return (isComputed ? computedSequence : changingSequence)(node, position, context);
}

function changingSequence({ subject }: ForIn, position: t.Expression, context: Context): Sequence {
  const variable = bufferedVariable(subject);
  return {
    length: () =>
      variable
        ? context.call('heldLength', [
            readHeld(subject, variable, context),
            context.unit.runtime.use('loopLength'),
          ])
        : lengthOf(lowerValue(subject, context), context.typeOf(subject), context),
    item: () =>
      variable
        ? context.safe('heldItem', [readHeld(subject, variable, context), position])
        : visitItem(lowerValue(subject, context), context.typeOf(subject), position, context),
    storeItem(value) {
      const setup: t.Expression[] = [];
      const setter = context.typing.mayOverload(context.typeOf(subject))
        ? 'setLoopItem'
        : 'setItem';
      const reference = itemReference(
        subject,
        () => ({ code: position, type: NUMBER }),
        setup,
        false,
        context,
        setter,
      );
      return b.sequence([...setup, reference.update(value)]);
    },
  };
}

function lowerForIn(
  node: ForIn,
  target: LoopTarget,
  context: Context,
): [t.Statement, ...t.Statement[]] {
  const { pos, variable, step, body } = node;
  const stride = lowerStride(step, context);
  const position = context.temporaries.take('position', NUMBER);
  const sequence = sequenceOf(node, position, context);
  const store = (value: t.Expression, type: Type): t.Expression =>
    writeName(variable, value, { type, isUpdate: true }, context);

  const test = lowerRepeated(pos, () => stride.test(position, sequence.length()), context);
  const type = context.typing.ofLoopItem(node);
  const fetchItem = (): t.Expression => store(context.unit.narrow(sequence.item(), type), type);
  const fetch = context.inline(pos, fetchItem);
  const { storeItem } = sequence;
  // A letter stays a letter, whatever is assigned to it.
  const refetch = (): t.Expression[] =>
    context.typeOf(node.subject) === STRING ? [fetchItem()] : [];
  target.storeItem = storeItem && ((value) => b.sequence([storeItem(value), ...refetch()]));
  const statements = [...toStatements(fetch), ...lowerBlock(body, context)];
  const loop = b.forLoop(
    b.assign(position, b.number(1)),
    test,
    stride.advance(position),
    statements,
  );
  if (!isReset(node)) return [loop];
  const reset = store(b.string(''), STRING);
  if (!target.isLeft) return [loop, b.statement(reset)];
  // After `exit`, the variable keeps its value.
  return [
    {
      ...loop,
      test: null,
      body: b.block([b.ifElse(b.not(test), [b.statement(reset), b.breaks()]), ...statements]),
    },
  ];
}

export function lowerLoop(node: Loop, context: Context): t.Statement[] {
  const target: LoopTarget = { node };
  context.loops.push(target);
  const [loop, ...after] =
    node.kind === 'forIn'
      ? lowerForIn(node, target, context)
      : [node.kind === 'forTo' ? lowerForTo(node, context) : lowerWhile(node, target, context)];
  context.loops.pop();
  context.knownLine = undefined;
  return [target.label ? b.labelled(target.label, loop) : loop, ...after];
}

function jumpTo(count: number, leaves: boolean, context: Context): t.Statement {
  const { loops, names } = context;
  const target = loops[loops.length - count];
  for (const left of loops.slice(loops.length - count + (leaves ? 0 : 1))) left.isLeft = true;
  target.isContinued ||= !leaves;
  const label = count > 1 ? (target.label ??= names.declare('outer')) : undefined;
  return leaves ? b.breaks(label) : b.continues(label);
}

export function lowerJump({ leaves, count }: Jump, context: Context): t.Statement[] {
  const { loops } = context;
  if (loops.length === 0) return [b.statement(context.fail(leaves ? 'R9' : 'R22'))];
  const outOfRange = (): t.Statement => b.statement(context.fail(leaves ? 'R10' : 'R23'));
  const constant = count ? constantOf(count) : 1;
  if (typeof constant === 'number') {
    return [
      constant >= 1 && Math.trunc(constant) <= loops.length
        ? jumpTo(Math.trunc(constant), leaves, context)
        : outOfRange(),
    ];
  }
  const levels = context.temporaries.take('levels', NUMBER);
  const value = context.call('loopLevels', [lowerValue(count as Expression, context)]);
  const choices = loops.map((_, index) =>
    b.ifElse(b.binary(levels, '===', b.number(index + 1)), [jumpTo(index + 1, leaves, context)]),
  );
  return [b.statement(b.assign(levels, value)), ...choices, outOfRange()];
}

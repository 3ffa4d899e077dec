// `for x in e` counts positions, and evaluates `e` again for each test and each item.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { ForIn } from '../ast.js';
import { isReset } from '../passes/typing.js';
import { LIST, mayBe, NUMBER, OBJECT, STRING, type Type } from '../types.js';
import type { Context, LoopTarget } from './context.js';
import { lowerValue, toStatements } from './expressions.js';
import { lowerLoopBody } from './growth.js';
import { readName, writeName } from './places.js';
import { bufferedVariable, itemReference, knownLength, readHeld } from './references.js';
import { lowerStride } from './strides.js';

interface Sequence {
  length(): t.Expression;
  item(): t.Expression;
  storeItem?(value: t.Expression): t.Expression;
}

function lengthOf(subject: t.Expression, type: Type, context: Context): t.Expression {
  return knownLength(subject, type) ?? context.call('loopLength', [subject]);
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

function changingSequence({ subject }: ForIn, position: t.Expression, context: Context): Sequence {
  const variable = bufferedVariable(subject);
  return {
    length: () =>
      variable
        ? context.call('heldLength', [
            readHeld(subject, variable, context),
            context.program.runtime.use('loopLength'),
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

function sequenceOf(node: ForIn, position: t.Expression, context: Context): Sequence {
  if (node.isSteady) return steadySequence(node, position, context);
  const isComputed = node.assignsItem && !/^(?:name|index|attribute)$/.test(node.subject.kind);
  return (isComputed ? computedSequence : changingSequence)(node, position, context);
}

export function lowerForIn(
  node: ForIn,
  target: LoopTarget,
  context: Context,
): [t.Statement, ...t.Statement[]] {
  const { pos, variable, step, body } = node;
  const stride = lowerStride(step, context);
  context.hoist(stride.setup.map(b.statement));
  const position = context.temporaries.take('position', NUMBER);
  const sequence = sequenceOf(node, position, context);
  const store = (value: t.Expression, type: Type): t.Expression =>
    writeName(variable, value, { type, isUpdate: true }, context);

  const test = context.repeated(pos, () => stride.test(position, sequence.length()));
  const type = context.typing.ofLoopItem(node);
  const fetchItem = (): t.Expression => store(context.program.narrow(sequence.item(), type), type);
  const fetch = context.inline(pos, fetchItem);
  target.refetch = () =>
    b.conditional(b.binary(position, '<=', sequence.length()), fetchItem(), b.string(''));
  if (isReset(node) && mayBe(type, LIST | OBJECT)) {
    target.release = () => store(context.safe('releaseItem', [readName(variable, context)]), type);
  }
  const { storeItem } = sequence;
  // A letter stays a letter, whatever is assigned to it.
  const asLetter = (): t.Expression[] =>
    context.typeOf(node.subject) === STRING ? [fetchItem()] : [];
  target.storeItem = storeItem && ((value) => b.sequence([storeItem(value), ...asLetter()]));
  const statements = [...toStatements(fetch), ...lowerLoopBody(body, context)];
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

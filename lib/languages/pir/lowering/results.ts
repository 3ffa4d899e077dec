// What a sub returns or yields, and how results reach their registers.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { typeOf } from '../instructions.js';
import type { Passed, Target } from '../ir.js';
import type { RegisterType } from '../opcodes/opcode.js';
import { CONVERTERS } from '../opcodes/stack.js';
import { hasFlags } from '../passes/direct-calls.js';
import type { Context } from './context.js';
import { slotsOf } from './definitions.js';
import { convert, lowerOperand } from './operands.js';

/** A value in the form that tells a receiver its type. */
export function lowerPassed({ value, name, flat }: Passed, context: Context): b.Argument {
  const { runtime } = context;
  const bare = lowerOperand(value, context);
  if (flat) return b.spread(runtime.call(flat === 'hash' ? 'flatNamed' : 'flat', [bare]));
  const marked = typeOf(value) === 'N' ? runtime.call('float', [bare]) : bare;
  return name ? runtime.call('named', [lowerOperand(name, context), marked]) : marked;
}

/** No value is undefined, one stands alone, and several are an array. */
export function lowerReturned(values: Passed[], context: Context): t.Expression | undefined {
  const isBare = context.plan.shape !== undefined;
  const list = values.map((each) =>
    isBare ? lowerOperand(each.value, context) : lowerPassed(each, context),
  );
  if (list.length === 0) return undefined;
  return list.length === 1 && list[0].type !== 'SpreadElement' ? list[0] : b.array(list);
}

type ValueFor = (element: t.Expression, index: number) => t.Expression;

/** Assigns each target from an element of a list. */
function distribute(
  list: t.Expression,
  targets: Target[],
  context: Context,
  valueFor: ValueFor,
): t.Statement {
  const results = (): t.Identifier => context.helper('results');
  const assignments = targets.map(({ register }, index) =>
    b.statement(
      b.assign(context.variable(register), valueFor(b.index(results(), b.number(index)), index)),
    ),
  );
  return b.block([b.constant(results(), list), ...assignments]);
}

/** Takes the results of a function that gives bare values of these types. */
export function receiveBare(
  call: t.Expression,
  shape: string,
  targets: Target[],
  context: Context,
): t.Statement {
  const converted = (value: t.Expression, index: number): t.Expression =>
    convert(value, shape[index] as RegisterType, targets[index].register.type, context.runtime);
  if (targets.length === 0) return b.statement(call);
  if (shape.length > 1) return distribute(call, targets, context, converted);
  return b.statement(b.assign(context.variable(targets[0].register), converted(call, 0)));
}

/** A register keeps its value if none comes for it, unless it is optional. */
function converterFor(targets: Target[], context: Context): ValueFor {
  return (value, index) => {
    const { register, kind } = targets[index];
    const args = kind ? [value] : [value, context.variable(register)];
    return context.runtime.call(CONVERTERS[register.type], args);
  };
}

export function receiveBySignature(
  maker: 'resultSignature' | 'parameterSignature',
  values: t.Expression,
  targets: Target[],
  context: Context,
): t.Statement {
  const signature = context.program.hoist(targets, 'wanted', () =>
    context.runtime.call(maker, slotsOf(targets)),
  );
  const matched = b.method(signature, 'match', [values]);
  return distribute(matched, targets, context, converterFor(targets, context));
}

/** Takes any `Results`. */
export function receive(
  results: t.Expression,
  targets: Target[],
  isCounted: boolean,
  context: Context,
): t.Statement {
  if (targets.some(hasFlags) || isCounted) {
    return receiveBySignature('resultSignature', results, targets, context);
  }
  if (targets.length === 0) return b.statement(results);
  const converted = converterFor(targets, context);
  if (targets.length > 1) {
    return distribute(context.runtime.call('listOf', [results]), targets, context, converted);
  }
  return b.statement(b.assign(context.variable(targets[0].register), converted(results, 0)));
}

// `x += y`, `x++` and their kin.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { shorten } from '../../../emit/short-forms.js';
import type { Assign, Step } from '../ast.js';
import { variableOf } from '../ir.js';
import { constantOf, expandedOperator, isExpanded } from '../passes/typing.js';
import { isOnly, LIST, mayBe, NUMBER, OBJECT, STRING, type Type } from '../types.js';
import { contains, runsCode } from '../walk.js';
import type { Context } from './context.js';
import { lowerValue, typedValue } from './expressions.js';
import { asNumber, asText, type Operand, operate } from './operators.js';
import { storageOf } from './places.js';
import { bufferedVariable, readHeld, type Reference, referenceTo } from './references.js';

/** The new value of `x += y`, `x++` and the like. */
function updated(
  operator: string,
  current: Operand,
  operand: Operand,
  context: Context,
): t.Expression {
  const { type } = current;
  if (operator === '+=' && type === STRING) {
    return b.binary(current.code, '+', asText(operand, context));
  }
  if (operator === '+=' && type === NUMBER) {
    return b.binary(current.code, '+', asNumber(operand, context));
  }
  if (operator === '+=') {
    return context.program.narrow(context.call('addTo', [current.code, operand.code]), type);
  }

  const arithmetic =
    operator.length === 2 && /^[-+*/]/.test(operator) && operator !== '**'
      ? operator[0]
      : undefined;
  if (!arithmetic || !mayBe(type, NUMBER) || context.typing.mayOverload(type)) {
    return context.program.narrow(
      context.call('update', [b.string(operator), current.code, operand.code]),
      type,
    );
  }
  const exact = (each: Operand): t.Expression =>
    isOnly(each.type, NUMBER) ? each.code : context.call('exactNumber', [each.code]);
  return b.binary(exact(current), arithmetic as '+', exact(operand));
}

/** Ring reads the variable after it has evaluated the operand, which a call may tell. */
function operandFirst(node: Assign, setup: t.Expression[], context: Context): Operand | undefined {
  const variable = node.target.kind === 'name' ? variableOf(node.target) : undefined;
  const isPrivate = variable !== undefined && !variable.isCaptured && !variable.scope.isReflected;
  if (isPrivate || isExpanded(node) || !contains([node.value], runsCode)) return undefined;
  const type = context.typeOf(node.value);
  const held = context.temporaries.take('held', type);
  setup.push(b.assign(held, lowerValue(node.value, context)));
  return { code: held, type };
}

function combine(
  node: Assign | Step,
  reference: Reference,
  operand: () => Operand,
  context: Context,
): t.Expression {
  const current: Operand = { code: reference.read(), type: reference.type };
  if (!isExpanded(node)) return updated(node.operator, current, operand(), context);
  const operator = expandedOperator(node);
  const right = operand();
  const type: Type = context.typing.ofBinary(operator, current.type, right.type, right.constant);
  const { code } = operate(operator, current, right, type, context);
  return mayBe(type, LIST | OBJECT) ? context.safe('copyOf', [code]) : code;
}

/** @param isUsed the value of the expression is needed */
export function lowerUpdate(node: Assign | Step, isUsed: boolean, context: Context): t.Expression {
  const setup: t.Expression[] = [];
  const reference = referenceTo(node.target, setup, true, context);
  const early = node.kind === 'assign' ? operandFirst(node, setup, context) : undefined;
  const operand = (): Operand => {
    if (node.kind === 'step') return { code: b.number(1), type: NUMBER, constant: 1 };
    if (early) return early;
    const { code, type } = typedValue(node.value, context);
    return { code, type, constant: constantOf(node.value) };
  };
  const variable = reference.isPlain ? bufferedVariable(node.target) : undefined;
  if (variable?.type === STRING && node.operator === '+=' && !isExpanded(node) && !isUsed) {
    const args = [readHeld(node.target, variable, context), asText(operand(), context)];
    const change = b.assign(storageOf(variable, context), context.call('appendHeld', args));
    context.canHoist = false;
    return b.sequence([...setup, change]);
  }
  const value = combine(node, reference, operand, context);
  const result =
    isUsed && !reference.isPlain ? context.pin(value, 'held', context.typeOf(node), setup) : value;
  const change = shorten(reference.update(result), isUsed);
  context.canHoist = false;
  return b.sequence([...setup, change, ...(isUsed && !reference.isPlain ? [result] : [])]);
}

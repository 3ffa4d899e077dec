import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Arithmetic, Assign, Expression, ListLiteral, Name, Step } from '../ast.js';
import { constantOf, isExpanded } from '../passes/typing.js';
import { bindingOf, variableOf, variablesIn } from '../program.js';
import { isOnly, LIST, NUMBER, OBJECT, STRING, type Type } from '../types.js';
import { contains, runsCode } from '../walk.js';
import type { Context } from './context.js';
import { lowerStored, lowerValue } from './expressions.js';
import { lowerConstruction } from './objects.js';
import { asNumber, asText, type Operand, operandOf, operate } from './operators.js';
import { type Reference, referenceTo } from './references.js';

const PLAIN_UPDATE = /^[-+*/]=$/;

function rootOf(target: Expression): Name | undefined {
  if (target.kind === 'index' || target.kind === 'attribute') return rootOf(target.base);
  return target.kind === 'name' ? target : undefined;
}

/** Whether code that runs while `value` is evaluated may look at the variable of `target`. */
function isWatched(target: Expression, value: Expression): boolean {
  const root = rootOf(target);
  if (!root) return false;
  const isShared = variablesIn(bindingOf(root)).some(
    ({ isCaptured, scope }) => isCaptured || scope.isReflected,
  );
  return contains([value], (node) => {
    if (node.kind === 'name') return node.name === root.name && target.kind !== 'attribute';
    if (node.kind === 'attribute')
      return (
        target.kind === 'attribute' && node.name === target.name && rootOf(node)?.name === root.name
      );
    return target === root && isShared && runsCode(node);
  });
}

/** Ring builds a list inside its variable, so later items see the earlier ones. */
function fillList(list: t.Expression, { items }: ListLiteral, context: Context): t.Expression[] {
  return items.flatMap((item) => {
    if (item.kind !== 'list') return [b.method(list, 'push', [lowerStored(item, context)])];
    const inner = context.temporaries.take('building', LIST);
    return [
      b.method(list, 'push', [b.assign(inner, context.safe('listOf'))]),
      ...fillList(inner, item, context),
    ];
  });
}

function isConstruction(node: Expression): boolean {
  return node.kind === 'new' || (node.kind === 'braces' && isConstruction(node.base));
}

function lowerStore({ target, value }: Assign, context: Context): t.Expression {
  if (target.kind === 'name' && isConstruction(value) && isWatched(target, value)) {
    return lowerConstruction(value, context, (object) =>
      referenceTo(target, [], false, context).write(object, OBJECT),
    );
  }
  const setup: t.Expression[] = [];
  const reference = referenceTo(target, setup, false, context);
  if (value.kind === 'list' && isWatched(target, value)) {
    context.canHoist = false;
    const list = context.temporaries.take('building', LIST);
    const empty = context.safe('listOf');
    const isParameter =
      target.kind === 'name' && variableOf(target)?.isParameter && !bindingOf(target).loop;
    const start = isParameter
      ? b.assign(list, context.unit.narrow(reference.write(empty, LIST), LIST))
      : reference.write(b.assign(list, empty), LIST);
    return b.sequence([...setup, start, ...fillList(list, value, context)]);
  }
  return b.sequence([
    ...setup,
    reference.write(lowerStored(value, context), context.typeOf(value)),
  ]);
}

/** The new value of `x += y`, `x++` and the like. */
function updated(
  operator: string,
  current: Operand,
  operand: Operand,
  context: Context,
): t.Expression {
  const { type } = current;
  if (operator === '+=' && type === STRING)
    return b.binary(current.code, '+', asText(operand, context));
  if (operator === '+=' && isOnly(type, NUMBER))
    return b.binary(current.code, '+', asNumber(operand, context));
  if (operator === '+=')
    return context.unit.narrow(context.call('addTo', [current.code, operand.code]), type);

  const arithmetic =
    operator.length === 2 && /^[-+*/]/.test(operator) && operator !== '**'
      ? operator[0]
      : undefined;
  if (!arithmetic || context.typing.mayOverload(type)) {
    return context.unit.narrow(
      context.call('update', [b.string(operator), current.code, operand.code]),
      type,
    );
  }
  const exact = (each: Operand): t.Expression =>
    isOnly(each.type, NUMBER) ? each.code : context.call('exactNumber', [each.code]);
  return b.binary(exact(current), arithmetic as '+', exact(operand));
}

/** Writes `x = x + y` as `x += y`, and `x += 1` as `x++`. */
function shorten(code: t.Expression, operator: string, isUsed: boolean): t.Expression {
  if (code.type !== 'AssignmentExpression' || code.right.type !== 'BinaryExpression') return code;
  const { left, right } = code;
  if (
    left.type !== 'Identifier' ||
    right.left.type !== 'Identifier' ||
    right.left.name !== left.name
  )
    return code;
  if (operator === '++' || operator === '--') return b.update(left, operator, isUsed);
  return PLAIN_UPDATE.test(operator) ? b.assign(left, right.right, operator) : code;
}

/** Ring reads the variable after it has evaluated the operand, which a call may tell. */
function operandFirst(node: Assign, setup: t.Expression[], context: Context): Operand | undefined {
  const root = rootOf(node.target);
  const variable = root === node.target && root ? variableOf(root) : undefined;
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
  const operator = (node.kind === 'step' ? node.operator[0] : node.operator.slice(0, -1)) as
    Arithmetic | '+';
  const right = operand();
  const type: Type = context.typing.ofBinary(operator, current.type, right.type, right.constant);
  return operate(operator, current, right, type, context).code;
}

/** @param isUsed the value of the expression is needed */
export function lowerAssignment(
  node: Assign | Step,
  isUsed: boolean,
  context: Context,
): t.Expression {
  if (node.operator === '=') return lowerStore(node, context);
  const setup: t.Expression[] = [];
  const reference = referenceTo(node.target, setup, true, context);
  const early = node.kind === 'assign' ? operandFirst(node, setup, context) : undefined;
  const operand = (): Operand => {
    if (node.kind === 'step') return { code: b.number(1), type: NUMBER, constant: 1 };
    return early ?? { ...operandOf(node.value, context), constant: constantOf(node.value) };
  };
  const change = shorten(
    reference.update(combine(node, reference, operand, context)),
    node.operator,
    isUsed,
  );
  const givesValue =
    change.type === 'UpdateExpression' ||
    (change.type === 'AssignmentExpression' && node.target.kind !== 'index');
  context.canHoist = false;
  return b.sequence([...setup, change, ...(isUsed && !givesValue ? [reference.read()] : [])]);
}

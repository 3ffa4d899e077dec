import type * as t from '@babel/types';
import * as b from './builders.js';

const HAS_ASSIGNMENT_FORM = /^(?:[-+*/%&|^]|<<|>>>?)$/;

/**
 * Writes `x = x * y` as `x *= y`, and `x = x + 1` as `x++`. Anything else stays as it is.
 *
 * @param isUsed the value of the expression is needed
 */
export function shorten(code: t.Expression, isUsed = false): t.Expression {
  if (code.type !== 'AssignmentExpression' || code.operator !== '=') return code;
  const { left: target, right: value } = code;
  if (value.type !== 'BinaryExpression' || !HAS_ASSIGNMENT_FORM.test(value.operator)) return code;
  const { left, operator, right } = value;
  const read = left.type === 'TSAsExpression' ? left.expression : left;
  if (read.type !== 'Identifier' || target.type !== 'Identifier' || read.name !== target.name) {
    return code;
  }
  // With a cast, `+= 1` is easier to read.
  const isStep = read === left && right.type === 'NumericLiteral' && right.value === 1;
  if (isStep && (operator === '+' || operator === '-')) {
    return b.update(target, operator === '+' ? '++' : '--', isUsed);
  }
  return b.assign(left as b.Target, right, `${operator}=`);
}

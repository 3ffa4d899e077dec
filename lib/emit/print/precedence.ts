// How tightly each kind of expression holds together. One that is looser than its place asks for
// gets parentheses.
import type * as t from '@babel/types';

/** Between parentheses, where even `in` may stand. */
export const ENCLOSED = -1;
export const ANYTHING = 0;
/** Also an arrow, a conditional and `yield`: whatever may stand between commas. */
export const ASSIGNMENT = 1;
export const CAST = 2;
export const OPERATION = 3;
export const PREFIX = 20;
const POSTFIX = 21;
export const PRIMARY = 22;

const LOOSEST_FIRST = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< <= > >= instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];

const OPERATORS = new Map(
  LOOSEST_FIRST.flatMap((operators, rank) =>
    operators.split(' ').map((operator) => [operator, OPERATION + rank] as const),
  ),
);

/** `in` is not listed, and so always has the parentheses that it needs in the head of a loop. */
function ofOperator(operator: string): number {
  return OPERATORS.get(operator) ?? ENCLOSED;
}

export function precedenceOf(node: t.Node): number {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return ofOperator(node.operator);
    case 'AssignmentExpression':
    case 'ConditionalExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return ASSIGNMENT;
    case 'UnaryExpression':
      return PREFIX;
    case 'UpdateExpression':
    case 'OptionalCallExpression':
      return POSTFIX;
    case 'TSAsExpression':
      return CAST;
    case 'SequenceExpression':
      return ANYTHING;
    default:
      return PRIMARY;
  }
}

/** What an operator asks of one of its operands. */
export function operandPrecedence(operator: string, operand: t.Node, isLeft: boolean): number {
  switch (operator) {
    case '??':
      // It may not mix with `||` or `&&`.
      return operatorOf(operand) === '??' ? OPERATION : ofOperator('|');
    case '||':
    case '&&':
      return ofOperator(operator);
    case '**':
      return isLeft ? POSTFIX : ofOperator(operator);
    case 'in':
      return PREFIX;
    default:
      return ofOperator(operator) + (isLeft ? 0 : 1);
  }
}

function operatorOf(node: t.Node): string | undefined {
  return node.type === 'LogicalExpression' ? node.operator : undefined;
}

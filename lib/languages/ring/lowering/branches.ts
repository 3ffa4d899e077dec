// `if` and `switch`, which are both a chain of `else if`.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Branch, Expression, If, Statement, Switch } from '../ast.js';
import { NUMBER } from '../types.js';
import type { Context } from './context.js';
import { toStatements } from './expressions.js';
import { asTest, asValue, lowerTest, type Operand, operandOf, operate } from './operators.js';
import { lowerBlock } from './statements.js';

/** @param lowerCondition lowers the test of a branch */
function lowerBranches(
  { branches, otherwise }: If | Switch,
  lowerCondition: (test: Expression) => t.Expression,
  context: Context,
): t.Statement[] {
  const endings = new Set<number | undefined>();
  const lowerArm = (body: Statement[]): t.Statement[] => {
    const { knownLine } = context;
    const code = lowerBlock(body, context);
    if (!b.endsAbruptly(code)) endings.add(context.knownLine);
    context.knownLine = knownLine;
    return code;
  };
  const lowerBranch = ({ pos, test, body }: Branch, index: number): b.Arm => {
    // The line is set in the test itself, which keeps the chain of `else if` flat.
    const condition =
      index === 0 ? lowerCondition(test) : context.inline(pos, () => lowerCondition(test));
    return { pos, test: condition, body: lowerArm(body) };
  };
  const arms = branches.map(lowerBranch);
  const last = lowerArm(otherwise);
  context.knownLine = endings.size === 1 ? [...endings][0] : undefined;
  return b.ifChain(arms, last);
}

export function lowerSwitch(node: Switch, context: Context): t.Statement[] {
  const setup: t.Expression[] = [];
  const value = operandOf(node.subject, context);
  const subject: Operand = {
    code: context.pin(asValue(value), 'subject', value.type, setup),
    type: value.type,
  };
  context.hoist(setup.flatMap(toStatements));
  const matches = (test: Expression): t.Expression => {
    const operand = operandOf(test, context);
    const type = context.typing.ofBinary('=', subject.type, operand.type) || NUMBER;
    return asTest(operate('=', subject, operand, type, context), context);
  };
  return lowerBranches(node, matches, context);
}

export function lowerIf(node: If, context: Context): t.Statement[] {
  return lowerBranches(node, (test) => lowerTest(test, context), context);
}

// PIR's locals belong to the whole sub. The output declares each where it is first needed.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { walk } from '../../../emit/walk.js';

export interface Local {
  name: t.Identifier;
  initialValue: t.Expression;
}

/** With repeats. */
function namesIn(node: t.Statement): string[] {
  const names: string[] = [];
  walk(node, (each) => {
    if (each.type === 'Identifier') names.push(each.name);
    return each;
  });
  return names;
}

/** The value in `name = value`, where it does not depend on the name. */
function initialValueIn(
  statement: t.Statement,
  name: string,
  names: string[],
): t.Expression | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const { left, right } = expression;
  const isAssigned = left.type === 'Identifier' && left.name === name;
  return isAssigned && names.indexOf(name) === names.lastIndexOf(name) ? right : undefined;
}

/** @param body statements that run once, in order */
export function declareAtFirstUse(locals: Local[], body: t.Statement[]): t.Statement[] {
  const undeclared = new Map<string, Local>();
  for (const local of locals) undeclared.set(local.name.name, local);
  const statements: t.Statement[] = [];
  for (const statement of body) {
    const names = undeclared.size > 0 ? namesIn(statement) : [];
    let rest = statement;
    for (const name of names) {
      const local = undeclared.get(name);
      if (!local) continue;
      undeclared.delete(name);
      const value = initialValueIn(statement, name, names);
      if (value) rest = b.at(statement.start, b.variable(local.name, value));
      else statements.push(b.variable(local.name, local.initialValue));
    }
    statements.push(rest);
  }
  return statements;
}

// PIR's locals belong to the whole sub. The output declares each where it is first needed.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { walk } from '../../../emit/walk.js';
import { flatMap } from '../../../structures/collections.js';

export interface Local {
  name: t.Identifier;
  initialValue: t.Expression;
}

function namesIn(node: t.Statement): Set<string> {
  const names = new Set<string>();
  walk(b.block([node]), (each) => {
    if (each.type === 'Identifier') names.add(each.name);
    return each;
  });
  return names;
}

/** The parts of `name = value`, where the value does not depend on the name. */
function asInitialization(statement: t.Statement): [name: string, value: t.Expression] | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const { left, right } = expression;
  return left.type === 'Identifier' && !namesIn(b.statement(right)).has(left.name)
    ? [left.name, right]
    : undefined;
}

/** @param body statements that run once, in order */
export function declareAtFirstUse(locals: Local[], body: t.Statement[]): t.Statement[] {
  const undeclared = new Map(locals.map((local) => [local.name.name, local]));
  return flatMap(body, (statement) => {
    if (undeclared.size === 0) return [statement];
    const [assigned, value] = asInitialization(statement) ?? [];
    const declarations: t.Statement[] = [];
    let rest = statement;
    for (const used of namesIn(statement)) {
      const local = undeclared.get(used);
      if (!local) continue;
      undeclared.delete(used);
      if (used === assigned) {
        rest = Object.assign(b.variable(local.name, value), { start: statement.start });
      } else declarations.push(b.variable(local.name, local.initialValue));
    }
    return [...declarations, rest];
  });
}

import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { variablesAssignedIn } from '../effects.js';
import type * as ir from '../ir.js';
import type { Context } from './context.js';
import { value } from './expressions.js';
import { valueOf } from './names.js';

const LARGEST = 2 ** 31 - 1;

function isPrivate(variable: ir.Expression): variable is ir.Variable {
  return variable.kind === 'variable' && variable.scope !== 'global' && !variable.isAddressed;
}

/** The first of some conditions that must all hold. */
function firstCondition(conditions: ir.Expression): ir.Expression {
  let first = conditions;
  while (first.kind === 'binary' && first.operator === '&&') first = first.left;
  return first;
}

/** The step of a loop as `i++` or `i--`, where the loop's test proves that it cannot wrap. */
export function plainStep(loop: ir.Loop, context: Context): t.Expression | undefined {
  const { step, body } = loop;
  const test = firstCondition(loop.test);
  if (step?.kind !== 'assign' || step.value.kind !== 'binary' || test.kind !== 'binary') {
    return undefined;
  }
  const counter = step.target;
  const { left, operator, right } = step.value;
  if (!isPrivate(counter) || left !== counter || test.left !== counter) return undefined;
  if (right.kind !== 'number' || right.value !== 1) return undefined;
  if (variablesAssignedIn([loop.test, ...body]).has(counter)) return undefined;

  const limit = value(test.right, context);
  const isInside = limit.max < LARGEST && limit.min > -LARGEST;
  const name = valueOf(counter);
  if (operator === '+' && (test.operator === '<' || (test.operator === '<=' && isInside))) {
    return b.update(name, '++');
  }
  if (operator === '-' && (test.operator === '>' || (test.operator === '>=' && isInside))) {
    return b.update(name, '--');
  }
  return undefined;
}

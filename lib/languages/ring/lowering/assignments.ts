import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { spendOnLevels } from '../../../structures/budget.js';
import { flatMap } from '../../../structures/collections.js';
import type { Assign, Expression, Name, Step } from '../ast.js';
import { bindingOf, isMadeByRegion, variableOf } from '../ir.js';
import { LIST, mayBe, OBJECT, POINTER, STRING, type Type } from '../types.js';
import { contains, endAlike, runsCode } from '../walk.js';
import type { Context } from './context.js';
import { lowerStored, lowerValue } from './expressions.js';
import { noticeAppend } from './growth.js';
import { builtInPlace } from './in-place.js';
import { declareName, mayOverwrite, storageOf } from './places.js';
import { referenceTo } from './references.js';
import { lowerSelfAssignment, mayAssignItself } from './self-assignments.js';
import { lowerUpdate } from './updates.js';

function isOnlyBuilt(value: Expression): boolean {
  return value.kind === 'braces' ? isOnlyBuilt(value.base) : value.kind !== 'binary';
}

/** In a class region, `x = y` makes the attribute `x` before `y`. */
function declaresBoth(target: Name, value: Expression): boolean {
  return (
    !bindingOf(target).isSet &&
    contains([value], (node) => node.kind === 'name' && bindingOf(node).declares !== undefined)
  );
}

/** In a class region, the second `x` of `self.x = x` is already the attribute. */
function readsOwnTarget({ target, value }: Assign, context: Context): boolean {
  return (
    target.kind === 'attribute' &&
    isMadeByRegion(target, context.routine) &&
    contains([value], (node) => node.kind === 'name' && node.name === target.name)
  );
}

/** In `ids[name] = len(ids)`, the list has the new key by the time that it is measured. */
function addsKeyFirst({ target, value }: Assign, context: Context): boolean {
  if (target.kind !== 'index' || !mayBe(context.typeOf(target.index), STRING)) return false;
  return contains(
    [value],
    (node) => node.kind === 'call' && node.args.some((each) => endAlike(each, target.base)),
  );
}

function placeholderFor(type: Type, context: Context): t.Expression {
  if (mayBe(type, STRING)) return b.string('NULL');
  if (mayBe(type, LIST)) return context.safe('listOf');
  return mayBe(type, OBJECT) ? context.safe('blankObject') : b.number(0);
}

/** A global exists while its first value is being computed, which matters to a routine that asks. */
function createGlobalFirst({ target, value }: Assign, context: Context): t.Expression[] {
  const isNew =
    context.routine.kind === 'top' && target.kind === 'name' && !bindingOf(target).isSet;
  const global = isNew ? variableOf(target) : undefined;
  if (
    !global?.isCaptured ||
    !global.isAmbiguous ||
    global.type === POINTER ||
    !contains([value], runsCode)
  ) {
    return [];
  }
  return [b.assign(storageOf(global, context), placeholderFor(global.type, context), '??=')];
}

function isSameName(node: Expression, { name }: Name): boolean {
  return node.kind === 'name' && node.name === name;
}

/** What the target is an item of, by position or as the variable of a `for in`. */
function containerOf(target: Expression): Expression | undefined {
  if (target.kind === 'index') return target.base;
  return target.kind === 'name' ? bindingOf(target).loop?.subject : undefined;
}

/** The variable of a `for in` follows its item when the body assigns that in another way. */
function refetchItems({ target }: Assign | Step, { loops }: Context): t.Expression[] {
  const list = containerOf(target);
  if (list?.kind !== 'name') return [];
  spendOnLevels(loops.length);
  return flatMap(loops, ({ node, refetch }) => {
    const follows =
      node.kind === 'forIn' && isSameName(node.subject, list) && !isSameName(target, node.variable);
    return follows && refetch ? [refetch()] : [];
  });
}

function lowerStore(node: Assign, context: Context): t.Expression {
  const { target, value } = node;
  const setup = createGlobalFirst(node, context);
  if (context.canHoist) context.hoist(setup.splice(0).map(b.statement));
  const built = builtInPlace(node, context);
  if (addsKeyFirst(node, context) || readsOwnTarget(node, context)) {
    const made = referenceTo(target, setup, true, context);
    return b.sequence([
      ...setup,
      made.read(),
      made.write(lowerStored(value, context), context.typeOf(value)),
    ]);
  }
  const mayBeHeld = mayAssignItself(node, context);
  if (!built && target.kind === 'index' && target.base.kind === 'index') {
    const path = [target.base.base, target.base.index, target.index].map((each) =>
      lowerValue(each, context),
    );
    return mayBeHeld
      ? context.call('copyToInnerItem', [...path, lowerValue(value, context)])
      : context.call('setInnerItem', [...path, lowerStored(value, context)]);
  }
  if (mayBeHeld) {
    const store = lowerSelfAssignment(node, setup, context);
    return b.sequence([...setup, store]);
  }
  const reference = referenceTo(target, setup, built !== undefined, context);
  if (built && !reference.mayRunSetter) {
    const type = context.typeOf(built);
    // `overwrite` keeps the old list, and that is the one to fill.
    const isKept = target.kind === 'name' && mayOverwrite(target, type, context);
    context.destinations.set(built, (holder) => {
      const write = reference.write(holder, type);
      return isKept ? b.assign(holder, context.program.narrow(write, type)) : write;
    });
    if (context.canHoist) context.hoist(setup.splice(0).map(b.statement));
    if (isOnlyBuilt(value)) return b.sequence([...setup, lowerValue(value, context)]);
  }
  if (target.kind === 'name' && context.routine.kind === 'region' && declaresBoth(target, value)) {
    setup.push(declareName(target, context));
  }
  return b.sequence([
    ...setup,
    reference.write(lowerStored(value, context), context.typeOf(value)),
  ]);
}

/** @param isUsed the value of the expression is needed */
export function lowerAssignment(
  node: Assign | Step,
  isUsed: boolean,
  context: Context,
): t.Expression {
  if (node.kind === 'assign') noticeAppend(node, context);
  const code =
    node.operator === '=' ? lowerStore(node, context) : lowerUpdate(node, isUsed, context);
  return isUsed ? code : b.sequence([code, ...refetchItems(node, context)]);
}

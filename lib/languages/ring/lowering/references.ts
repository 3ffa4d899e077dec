// What can be assigned to: a name, an item or an attribute.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Attribute, Expression, Index } from '../ast.js';
import { bindingOf, isMadeByRegion, receiverNamed, type Variable, variableOf } from '../ir.js';
import { ANY, LIST, mayBe, NUMBER, OBJECT, STRING, type Type } from '../types.js';
import type { Context } from './context.js';
import { lowerValue, typedValue } from './expressions.js';
import type { Operand } from './operators.js';
import {
  attributeIn,
  callerArgument,
  isGuarded,
  peekName,
  readName,
  storageOf,
  writeName,
} from './places.js';
import type { RuntimeName } from './program-context.js';

export interface Reference {
  type: Type;
  read(): t.Expression;
  /** What `write` would replace, if anything, found with no getter and no check. */
  peek?(): t.Expression;
  /** Stores a value that nothing else holds. */
  write(value: t.Expression, type: Type): t.Expression;
  /** Stores what has been made of the value that `read` gave. */
  update(value: t.Expression): t.Expression;
  /** Stores a string whose letter has changed, which runs no setter. By default, `update` does. */
  storeBack?(text: t.Expression): t.Expression;
  /** `read` and `update` are as cheap as a JavaScript variable's. */
  isPlain?: boolean;
  mayRunSetter?: boolean;
}

export function lowerObject(node: Expression, context: Context): t.Expression {
  const value = lowerValue(node, context);
  return context.typeOf(node) === OBJECT ? value : context.call('asObject', [value]);
}

export function bufferedVariable(node: Expression): Variable | undefined {
  const variable = node.kind === 'name' ? variableOf(node) : undefined;
  return variable?.isBuffered ? variable : undefined;
}

/** A variable that may hold `Letters`, as it is. */
export function readHeld(node: Expression, variable: Variable, context: Context): t.Expression {
  const held = storageOf(variable, context);
  return node.kind === 'name' && !bindingOf(node).isSet
    ? b.logical(held, '??', context.fail('R24', node.name))
    : held;
}

/** Nothing unless the type says which of a list and a string the value is. */
export function knownLength(value: t.Expression, type: Type): t.Expression | undefined {
  if (type === LIST) return b.member(b.member(value, 'items'), 'length');
  return type === STRING ? b.member(value, 'length') : undefined;
}

function readItem(container: Operand, key: Operand, context: Context): t.Expression {
  const args = [container.code, key.code];
  if (container.type === STRING) return context.call('letter', args);
  const helper = key.type === NUMBER ? 'itemAt' : key.type === STRING ? 'itemFor' : 'item';
  return context.program.narrow(context.call(helper, args), context.typing.ofItem(container.type));
}

export function lowerIndex({ base, index }: Index, context: Context): t.Expression {
  const variable = bufferedVariable(base);
  if (!variable) return readItem(typedValue(base, context), typedValue(index, context), context);
  const value = context.call('heldItem', [
    readHeld(base, variable, context),
    lowerValue(index, context),
  ]);
  return context.program.narrow(value, context.typing.ofItem(variable.type));
}

function heldItemReference(
  base: Expression,
  variable: Variable,
  key: t.Expression,
  setter: RuntimeName,
  context: Context,
): Reference {
  const type = context.typing.ofItem(variable.type);
  const held = (): t.Expression => readHeld(base, variable, context);
  const write = (value: t.Expression): t.Expression => {
    const args = [held(), key, value];
    if (setter !== 'setItem') args.push(context.program.runtime.use(setter));
    return b.assign(storageOf(variable, context), context.call('setHeldItem', args));
  };
  return {
    type,
    read: () => context.program.narrow(context.call('heldItem', [held(), key]), type),
    write,
    update: write,
  };
}

/** @param lowerKey is called once the container has been lowered */
export function itemReference(
  base: Expression,
  lowerKey: () => Operand,
  setup: t.Expression[],
  isReread: boolean,
  context: Context,
  setter: RuntimeName = 'setItem',
): Reference {
  const variable = bufferedVariable(base);
  if (variable) return heldItemReference(base, variable, lowerKey().code, setter, context);

  const containerType = context.typeOf(base);
  const mayBeString = mayBe(containerType, STRING) && /^(?:name|index|attribute)$/.test(base.kind);
  const outer = referenceTo(base, setup, isReread || mayBeString, context);
  const isPinned = !outer.isPlain && (isReread || mayBeString);
  const container = isPinned
    ? context.pin(outer.read(), 'base', containerType, setup)
    : outer.read();
  const key = lowerKey();

  function write(value: t.Expression): t.Expression {
    const changed = context.call(setter, [container, key.code, value]);
    if (!mayBeString || key.type === STRING) return changed;
    // A string with one letter changed is a new string, which has to be stored back.
    if (outer.isPlain) return outer.update(context.program.narrow(changed, containerType));
    const text = context.temporaries.take('changed', ANY);
    const isString = b.binary(
      b.unary('typeof', b.assign(text, changed)),
      '===',
      b.string('string'),
    );
    return b.conditional(isString, outer.storeBack?.(text) ?? outer.update(text), text);
  }

  const read = (): t.Expression => readItem({ code: container, type: containerType }, key, context);
  return { type: context.typing.ofItem(containerType), read, write, update: write };
}

function attributeReference(
  node: Attribute,
  setup: t.Expression[],
  isReused: boolean,
  context: Context,
): Reference {
  const { base, name } = node;
  const { members, routine } = context;
  const receiver = receiverNamed(base);
  const value = lowerObject(base, context);
  const object = isReused ? context.pin(value, 'target', OBJECT, setup) : value;
  const held = (): t.MemberExpression => attributeIn(object, name);
  const store = (stored: t.Expression): t.Expression => b.assign(held(), stored);

  if (!receiver?.isInside && members.isGuarded(name)) {
    const args = [object, b.string(name)];
    const write = (stored: t.Expression): t.Expression =>
      context.effect(context.safe('setProperty', [...args, stored, ...callerArgument(context)]));
    const read = (): t.Expression =>
      context.effect(context.safe('getProperty', [...args, ...callerArgument(context)]));
    return {
      type: ANY,
      read,
      peek: held,
      write,
      update: write,
      storeBack: store,
      mayRunSetter: true,
    };
  }

  const isInRegion = isMadeByRegion(node, routine);
  const exists =
    !isInRegion && receiver !== undefined && members.hasAttribute(receiver, name) === 'always';
  const read = (): t.Expression => {
    if (exists) return held();
    return isInRegion
      ? b.assign(held(), b.string('NULL'), '??=')
      : b.logical(held(), '??', context.fail('R12', name));
  };
  const write = (stored: t.Expression): t.Expression =>
    exists || isInRegion ? store(stored) : b.sequence([read(), store(stored)]);
  return { type: ANY, read, peek: held, write, update: store, isPlain: true };
}

export function lowerAttribute(node: Attribute, context: Context): t.Expression {
  return attributeReference(node, [], false, context).read();
}

/**
 * @param setup gets what has to be evaluated first
 * @param isReread the reference is going to be both read and written
 */
export function referenceTo(
  node: Expression,
  setup: t.Expression[],
  isReread: boolean,
  context: Context,
): Reference {
  const type = context.typeOf(node);
  if (node.kind === 'attribute') return attributeReference(node, setup, true, context);
  if (node.kind === 'index') {
    const key = (): Operand => {
      const value = typedValue(node.index, context);
      return isReread
        ? { ...value, code: context.pin(value.code, 'key', value.type, setup) }
        : value;
    };
    return itemReference(node.base, key, setup, isReread, context);
  }
  if (node.kind === 'name') {
    const { places, loop } = bindingOf(node);
    return {
      type,
      read: () => readName(node, context),
      peek: loop || places.length === 0 ? undefined : () => peekName(node, context),
      write: (value, stored) => writeName(node, value, { type: stored }, context),
      update: (value) => writeName(node, value, { type, isUpdate: true }, context),
      storeBack: (text) =>
        writeName(node, text, { type, isUpdate: true, skipsSetter: true }, context),
      mayRunSetter: places.some((place) => isGuarded(place, node, context)),
      isPlain:
        !loop &&
        places.length === 1 &&
        (places[0].kind === 'variable' ||
          (places[0].kind === 'attribute' && places[0].receiver.isInside)),
    };
  }
  const computed = lowerValue(node, context);
  const value = isReread ? context.pin(computed, 'base', type, setup) : computed;
  const write = (stored: t.Expression): t.Expression =>
    b.sequence([context.safe('forgetResult'), context.call('assignResult', [value, stored])]);
  return {
    type,
    read: () => value,
    write,
    update: (stored) => (isReread ? context.call('assignResult', [value, stored]) : stored),
  };
}

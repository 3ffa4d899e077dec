// Reads and writes a name, wherever analysis found that it may be.
import type * as t from '@babel/types';
import { attributeKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import { spendOnLevels } from '../../../structures/budget.js';
import { STREAMS } from '../analysis/predefined.js';
import type { Name } from '../ast.js';
import {
  bindingOf,
  isBraced,
  isOnlyPlace,
  type Place,
  type Receiver,
  type Variable,
  variableOf,
} from '../ir.js';
import { ANY, LIST, mayBe, OBJECT, type Type } from '../types.js';
import type { Context } from './context.js';

export function literal(value: number | string): t.Expression {
  return typeof value === 'number' ? b.number(value) : b.string(value);
}

export function attributeIn(object: t.Expression, name: string): t.MemberExpression {
  return b.member(object, attributeKey(name));
}

export function isDefined(value: t.Expression): t.Expression {
  return b.binary(value, '!==', b.id('undefined'));
}

/** Privacy lets methods through, but not class regions. */
export function callerArgument({ owner, routine }: Context): t.Expression[] {
  return owner && !routine.runsAsRegion ? [owner] : [];
}

export function storageOf(variable: Variable, { program }: Context): b.Target {
  return variable.scope.isReflected
    ? attributeIn(program.id(variable.scope), variable.name)
    : program.id(variable);
}

export function readVariable(variable: Variable, context: Context): t.Expression {
  const held = storageOf(variable, context);
  return variable.isBuffered ? context.safe('whole', [held]) : held;
}

function namedObject(receiver: Receiver, name: string, context: Context): t.Expression {
  const object = context.objectOf(receiver);
  return receiver.mayBeAbsent ? context.call('presentObject', [object, b.string(name)]) : object;
}

/** What the place holds, with no getter and no check; undefined where it does not exist. */
function raw(place: Place, { name }: Name, context: Context): t.Expression {
  switch (place.kind) {
    case 'variable':
      return storageOf(place.variable, context);
    case 'attribute':
      return attributeIn(context.objectOf(place.receiver), name);
    case 'object':
      return namedObject(place.receiver, name, context);
    case 'noObject':
      return context.safe('unsetThis');
    case 'constant':
      return literal(place.value);
    case 'predefined':
      return attributeIn(
        context.safe(STREAMS.includes(name) ? 'streamVariables' : 'predefined'),
        name,
      );
    case 'stream':
      return b.member(context.safe('standardStreams'), name);
  }
}

export function isGuarded(
  place: Place,
  { name }: Name,
  { members }: Context,
): place is Place & { kind: 'attribute' } {
  return isBraced(place) && members.isGuarded(name);
}

function missing(name: Name, context: Context): t.Expression {
  const { declares, isRecovered } = bindingOf(name);
  if (declares) return b.assign(raw(declares, name, context) as b.Target, b.string('NULL'));
  if (!isRecovered || !context.receiver) {
    return name.whenMissing ? context.fail(name.whenMissing) : context.fail('R24', name.name);
  }
  return context.effect(
    context.safe('recoverName', [context.objectOf(context.receiver), b.string(name.name)]),
  );
}

export function readName(name: Name, context: Context): t.Expression {
  const { places, isSet } = bindingOf(name);
  const variable = isSet ? variableOf(name) : undefined;
  if (variable) return readVariable(variable, context);
  const otherwise = isSet ? undefined : missing(name, context);
  const search = places.reduceRight((rest: t.Expression | undefined, place) => {
    const held = raw(place, name, context);
    if (isGuarded(place, name, context)) {
      const args = [
        context.objectOf(place.receiver),
        b.string(name.name),
        ...callerArgument(context),
      ];
      const value = context.effect(context.safe('getBraced', args));
      return rest ? b.conditional(isDefined(held), value, rest) : value;
    }
    const value = place.kind === 'variable' ? readVariable(place.variable, context) : held;
    return rest ? firstDefined(value, rest) : value;
  }, otherwise);
  return search ?? missing(name, context);
}

/** `a ?? b ?? c`, with no parentheses. */
function firstDefined(value: t.Expression, rest: t.Expression): t.Expression {
  if (rest.type !== 'LogicalExpression') return b.logical(value, '??', rest);
  return b.logical(firstDefined(value, rest.left), '??', rest.right);
}

function firstOf(values: t.Expression[]): t.Expression {
  return values.reduceRight((rest, value) => firstDefined(value, rest));
}

/** What the first of the name's places that exists holds. */
export function peekName(name: Name, context: Context): t.Expression {
  return firstOf(bindingOf(name).places.map((place) => raw(place, name, context)));
}

/** Makes a name that a class region is about to assign, unless it is already somewhere. */
export function declareName(name: Name, context: Context): t.Expression {
  const held = bindingOf(name).places.map((place) => raw(place, name, context));
  const made = b.assign(held.pop() as b.Target, b.string('NULL'), '??=');
  return firstOf([...held, made]);
}

interface Writing {
  type: Type;
  /** The value is the old one with an item changed, or what an operator made of it. */
  isUpdate?: boolean;
  skipsSetter?: boolean;
}

/** A parameter that holds a list or an object is another name for the variable that was passed. */
function hasOtherName(variable: Variable, { routine }: Context): boolean {
  if (variable.isAlias) return false;
  return variable.isParameter || (variable.isPassed && variable.scope !== routine.locals);
}

function isOverwritten(
  place: Place,
  type: Type,
  context: Context,
): place is Place & { kind: 'variable' } {
  if (place.kind !== 'variable') return false;
  const { variable } = place;
  const held = variable.scope.isReflected ? ANY : variable.type;
  return mayBe(held & type, LIST | OBJECT) && hasOtherName(variable, context);
}

/** Whether a store may change the old list or object into the new, and keep the old one. */
export function mayOverwrite(name: Name, type: Type, context: Context): boolean {
  return bindingOf(name).places.some((place) => isOverwritten(place, type, context));
}

function writePlace(
  place: Place,
  name: Name,
  value: t.Expression,
  writing: Writing,
  context: Context,
): t.Expression {
  const isProtected = place.kind === 'predefined' && name.name === 'ringoptionalfunctions';
  if (isProtected && !writing.isUpdate) return b.sequence([value, context.fail('R43')]);
  if (place.kind === 'object') return b.sequence([value, context.fail('R31')]);
  if (place.kind === 'noObject') return b.sequence([value, context.fail('R34')]);
  if (!writing.skipsSetter && isGuarded(place, name, context)) {
    const args = [
      context.objectOf(place.receiver),
      b.string(name.name),
      value,
      ...callerArgument(context),
    ];
    return context.effect(context.safe('setBraced', args));
  }
  const target = raw(place, name, context) as b.Target;
  if (writing.isUpdate || !isOverwritten(place, writing.type, context)) {
    return b.assign(target, value);
  }
  return b.assign(
    target,
    context.safe('overwrite', [readVariable(place.variable, context), value]),
  );
}

/** An update reads the name first, which in a class region may have made it. */
function placesToWrite(name: Name): Place[] {
  const { places, declares } = bindingOf(name);
  if (!declares) return places;
  return isOnlyPlace(declares, places) ? [declares] : [...places, declares];
}

/** Stores a value that nothing else holds. */
export function writeName(
  name: Name,
  value: t.Expression,
  writing: Writing,
  context: Context,
): t.Expression {
  const { loop } = bindingOf(name);
  const places = placesToWrite(name);
  if (places.length === 0) return value;
  if (places.length === 1 && !loop) return writePlace(places[0], name, value, writing, context);
  const setup: t.Expression[] = [];
  const stored = places.length > 1 ? context.pin(value, 'held', writing.type || ANY, setup) : value;
  const write = places
    .map((place) => writePlace(place, name, stored, writing, context))
    .reduceRight((rest, code, index) =>
      b.conditional(isDefined(raw(places[index], name, context)), code, rest),
    );
  if (loop) spendOnLevels(context.loops.length);
  const storeItem = loop && context.loops.find(({ node }) => node === loop)?.storeItem;
  const steps = [...setup, write];
  if (storeItem) steps.push(storeItem(raw(places[0], name, context)));
  return b.sequence(steps);
}

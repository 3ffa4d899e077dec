// A class is a JavaScript class, whose constructor is the class region.
import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import { isIdentifierName } from '../../../emit/names.js';
import * as types from '../../../emit/type-builders.js';
import { type ClassDefinition, lineageOf, type Routine } from '../program.js';
import { ANY } from '../types.js';
import { createContext, lowerRoutine } from './routines.js';
import type { Unit } from './unit.js';

const METHOD = { computed: false, static: false, generator: false, async: false } as const;

function keyOf({ name }: Routine): t.Expression {
  const key = methodKey(name);
  return isIdentifierName(key) ? b.id(key) : b.string(key);
}

/** In TypeScript, a method that overrides another must take what that one takes. */
function looseSignature(method: Routine, unit: Unit): t.TSDeclareMethod[] {
  const overridden = lineageOf(method.owner as ClassDefinition).flatMap(
    ({ methods }) => methods.get(method.name) ?? [],
  );
  if (overridden.every(({ parameters }) => parameters.length >= method.parameters.length)) {
    return [];
  }
  const returnType: t.TSTypeAnnotation = {
    type: 'TSTypeAnnotation',
    typeAnnotation: unit.annotation(ANY),
  };
  const params = [b.rest('args', types.arrayOf(unit.annotation(ANY)))];
  return [
    { type: 'TSDeclareMethod', kind: 'method', key: keyOf(method), params, returnType, ...METHOD },
  ];
}

function lowerMethod(method: Routine, unit: Unit): (t.ClassMethod | t.TSDeclareMethod)[] {
  const { parameters, body, returns } = lowerRoutine(createContext(method, unit));
  const returnType: t.TSTypeAnnotation = { type: 'TSTypeAnnotation', typeAnnotation: returns };
  const code: t.ClassMethod = {
    type: 'ClassMethod',
    kind: 'method',
    key: keyOf(method),
    params: parameters,
    body: b.block(body),
    returnType,
    ...METHOD,
  };
  return [...looseSignature(method, unit), b.at(method.pos, code)];
}

function lowerRegion(
  { region, name, cycle, announcesItself }: ClassDefinition,
  unit: Unit,
): t.ClassMethod[] {
  const body =
    cycle === undefined
      ? lowerRoutine(createContext(region, unit)).body
      : [
          b.statement(
            unit.runtime.call('fail', [
              b.string('R30'),
              b.string(`When creating class ${name} from class ${cycle}`),
            ]),
          ),
        ];
  if (body.length === 0) return [];
  const params = announcesItself
    ? [{ ...b.id('$announce', unit.runtime.type('Announce')), optional: true }]
    : [];
  const inherited = b.statement(
    b.call(
      b.superValue(),
      params.map(({ name }) => b.id(name)),
    ),
  );
  return [
    {
      type: 'ClassMethod',
      kind: 'constructor',
      key: b.id('constructor'),
      params,
      body: b.block([inherited, ...body]),
      ...METHOD,
    },
  ];
}

function superclassOf(definition: ClassDefinition, unit: Unit): t.Expression {
  const { parent, parentName, cycle } = definition;
  if (parent) return unit.id(parent);
  if (parentName === undefined || cycle !== undefined) return unit.runtime.use('RingObject');
  return unit.runtime.call(
    'findParent',
    [parentName, ...(definition.package ? [definition.package] : [])].map(b.string),
  );
}

function describe(definition: ClassDefinition): t.Expression {
  const optional = (text?: string): t.Expression | undefined =>
    text === undefined ? undefined : b.string(text);
  const list = (names: string[]): t.Expression | undefined =>
    names.length > 0 ? b.array(names.map(b.string)) : undefined;
  const inherited = lineageOf(definition).slice(1);
  const attributes = [...definition.attributes].filter(
    ([name]) => !inherited.some((each) => each.attributes.has(name)),
  );
  return b.object({
    name: b.string(definition.name),
    package: optional(definition.package),
    parent: optional(definition.parentName),
    privateAttributes: list(
      attributes.filter(([, { isPrivate }]) => isPrivate).map(([name]) => name),
    ),
    privateMethods: list(
      [...definition.methods.values()].filter(({ isPrivate }) => isPrivate).map(({ name }) => name),
    ),
    spellings: list(
      attributes
        .filter(([name, { spelling, isPrivate }]) => spelling !== name && !isPrivate)
        .map(([, { spelling }]) => spelling),
    ),
  });
}

function lowerClass(definition: ClassDefinition, unit: Unit): t.Statement[] {
  const members = [
    ...lowerRegion(definition, unit),
    ...[...definition.methods.values()].flatMap((method) => lowerMethod(method, unit)),
  ];
  const declaration: t.ClassDeclaration = {
    type: 'ClassDeclaration',
    id: b.at(definition.pos, unit.id(definition)),
    superClass: superclassOf(definition, unit),
    body: { type: 'ClassBody', body: members },
  };
  return [
    b.at(definition.pos, declaration),
    b.statement(unit.runtime.call('defineClass', [unit.id(definition), describe(definition)])),
  ];
}

/** In the order of the source, except that a parent comes before its children. */
export function lowerClasses(unit: Unit): t.Statement[] {
  const { classes } = unit.analysis.program;
  const ordered = new Set(
    [...classes.values()].flatMap((definition) => lineageOf(definition).reverse()),
  );
  return [...ordered].flatMap((definition) => lowerClass(definition, unit));
}

// A class is a JavaScript class, whose constructor is the class region.
import type * as t from '@babel/types';
import { methodKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import { isIdentifierName } from '../../../emit/names.js';
import * as types from '../../../emit/type-builders.js';
import { type ClassDefinition, lineageOf, type Routine } from '../ir.js';
import { ANY } from '../types.js';
import type { Context } from './context.js';
import type { ProgramContext } from './program-context.js';
import { createContext, lowerRoutine } from './routines.js';

const METHOD = { computed: false, static: false, generator: false, async: false } as const;

function keyOf({ name }: Routine): t.Expression {
  const key = methodKey(name);
  return isIdentifierName(key) ? b.id(key) : b.string(key);
}

/** In TypeScript, a method that overrides another must take what that one takes. */
function looseSignature(method: Routine, program: ProgramContext): t.TSDeclareMethod[] {
  const overridden = lineageOf(method.owner as ClassDefinition).flatMap(
    ({ methods }) => methods.get(method.name) ?? [],
  );
  if (overridden.every(({ parameters }) => parameters.length >= method.parameters.length)) {
    return [];
  }
  const returnType: t.TSTypeAnnotation = {
    type: 'TSTypeAnnotation',
    typeAnnotation: program.annotation(ANY),
  };
  const params = [b.rest('args', types.arrayOf(program.annotation(ANY)))];
  return [
    { type: 'TSDeclareMethod', kind: 'method', key: keyOf(method), params, returnType, ...METHOD },
  ];
}

/** With a default, it does not count in the function's `length`, by which calls are checked. */
function methodsParameter({ methodsName, program }: Context): b.Parameter[] {
  if (methodsName === undefined) return [];
  return [b.withDefault(b.id(methodsName, program.annotation(ANY)), b.thisValue())];
}

function lowerMethod(
  method: Routine,
  program: ProgramContext,
): (t.ClassMethod | t.TSDeclareMethod)[] {
  const context = createContext(method, program);
  const { parameters, body, returns } = lowerRoutine(context);
  const returnType: t.TSTypeAnnotation = { type: 'TSTypeAnnotation', typeAnnotation: returns };
  const code: t.ClassMethod = {
    type: 'ClassMethod',
    kind: 'method',
    key: keyOf(method),
    params: [...parameters, ...methodsParameter(context)],
    body: b.block(body),
    returnType,
    ...METHOD,
  };
  return [...looseSignature(method, program), b.at(method.pos, code)];
}

function lowerRegion(
  { region, name, cycle, announcesItself }: ClassDefinition,
  program: ProgramContext,
): t.ClassMethod[] {
  const body =
    cycle === undefined
      ? lowerRoutine(createContext(region, program)).body
      : [
          b.statement(
            program.runtime.call('fail', [
              b.string('R30'),
              b.string(`When creating class ${name} from class ${cycle}`),
            ]),
          ),
        ];
  if (body.length === 0) return [];
  const params = announcesItself
    ? [{ ...b.id('$announce', program.runtime.type('Announce')), optional: true }]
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

function superclassOf(definition: ClassDefinition, program: ProgramContext): t.Expression {
  const { parent, parentName, cycle } = definition;
  if (parent) return program.id(parent);
  if (parentName === undefined || cycle !== undefined) return program.runtime.use('RingObject');
  return program.runtime.call(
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

function lowerClass(definition: ClassDefinition, program: ProgramContext): t.Statement[] {
  const members = [
    ...lowerRegion(definition, program),
    ...[...definition.methods.values()].flatMap((method) => lowerMethod(method, program)),
  ];
  const declaration: t.ClassDeclaration = {
    type: 'ClassDeclaration',
    id: b.nameAt(definition.pos, program.id(definition)),
    superClass: superclassOf(definition, program),
    body: { type: 'ClassBody', body: members },
  };
  return [
    b.at(definition.pos, declaration),
    b.statement(
      program.runtime.call('defineClass', [program.id(definition), describe(definition)]),
    ),
  ];
}

/** In the order of the source, except that a parent comes before its children. */
export function lowerClasses(program: ProgramContext): t.Statement[] {
  const { classes } = program.analysis;
  const ordered = new Set(
    [...classes.values()].flatMap((definition) => lineageOf(definition).reverse()),
  );
  return [...ordered].flatMap((definition) => lowerClass(definition, program));
}

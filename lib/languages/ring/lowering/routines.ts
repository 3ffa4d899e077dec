// A routine is a JavaScript function, with its locals as variables.
import type * as t from '@babel/types';
import { attributeKey } from '../../../../runtime/ring/object.js';
import * as b from '../../../emit/builders.js';
import * as types from '../../../emit/type-builders.js';
import type { Routine, Variable } from '../ir.js';
import { ANY, OBJECT } from '../types.js';
import { Context } from './context.js';
import { readVariable } from './places.js';
import type { ProgramContext } from './program-context.js';
import { lowerBlock } from './statements.js';
import { traced } from './traces.js';

export interface LoweredRoutine {
  parameters: t.Identifier[];
  body: t.Statement[];
  returns: t.TSType;
}

export function declareVariables(names: t.Identifier[]): t.Statement[] {
  if (names.length === 0) return [];
  const declaration = b.declare(
    'let',
    names.map((name) => [name]),
  );
  // Each is undefined until Ring makes it, which the code checks wherever that is in doubt.
  for (const declarator of declaration.declarations) declarator.definite = true;
  return [declaration];
}

export function declaredName(variable: Variable, program: ProgramContext): t.Identifier {
  return b.nameAt(variable.pos, program.id(variable), program.annotationOf(variable));
}

function traceName({ kind, name, owner }: Routine): string {
  if (kind === 'method') return `method ${owner?.fullName}.${name}`;
  return kind === 'function' || kind === 'anonymous' ? `function ${name}` : '';
}

/** Declares the line variable, with the first line that the body would give it. */
function declareLine(body: t.Statement[], { lineVariable }: Context): t.Statement[] {
  if (lineVariable === undefined) return [];
  const first = body[0]?.type === 'ExpressionStatement' ? body[0].expression : undefined;
  const setsLine =
    first?.type === 'AssignmentExpression' &&
    first.left.type === 'Identifier' &&
    first.left.name === lineVariable;
  if (setsLine) body.shift();
  return [b.variable(b.id(lineVariable), setsLine ? first.right : b.number(0))];
}

function ownVariables({ kind, locals }: Routine): Variable[] {
  const variables = [...locals.variables.values()];
  if (locals.isReflected) return variables.filter(({ isParameter }) => isParameter);
  return kind === 'top' ? variables.filter(({ isCaptured }) => !isCaptured) : variables;
}

export function createContext(routine: Routine, program: ProgramContext): Context {
  const names = program.output.names.child();
  for (const variable of ownVariables(routine)) program.name(variable, variable.spelling, names);

  if (hasOwnScope(routine)) program.name(routine.locals, 'locals', names);
  return new Context(program, routine, names);
}

function hasOwnScope({ kind, locals }: Routine): boolean {
  return locals.isReflected && kind !== 'top' && kind !== 'eval' && kind !== 'region';
}

/** Puts the locals in an object, for `eval` and reflection. */
function inOwnScope(body: t.Statement[], parameters: Variable[], context: Context): t.Statement[] {
  const { program, routine } = context;
  const variables = b.object(
    parameters.map((each) => b.property(attributeKey(each.name), program.id(each))),
  );
  const scope = context.safe('newScope', [variables]);
  if (!program.analysis.survey.tracksScopes) {
    return [b.constant(program.id(routine.locals), scope), ...body];
  }
  return [
    b.constant(program.id(routine.locals), context.safe('enterScope', [scope])),
    b.tryFinally(body, [b.statement(context.safe('leaveScope'))]),
  ];
}

/** Tells the caller what became of the parameters that stand for its variables. */
function reporting(body: t.Statement[], parameters: Variable[], context: Context): t.Statement[] {
  const declarations: t.Statement[] = [];
  const reports: t.Statement[] = [];
  for (const parameter of parameters.filter(({ isRebound }) => isRebound)) {
    const given = b.id(context.names.declare('given'));
    const last = (): t.Expression => readVariable(parameter, context);
    declarations.push(b.constant(given, last()));
    reports.push(b.statement(context.safe('reportParameter', [given, last()])));
  }
  return reports.length === 0 ? body : [...declarations, b.tryFinally(body, reports)];
}

/** Tells a private `operator` whose method, if any, is using it. */
function asCaller(body: t.Statement[], context: Context): t.Statement[] {
  const { members, routine, names } = context;
  const isCalled = routine.kind !== 'top' && routine.kind !== 'eval';
  if (!members.hasPrivateOperator || !isCalled || body.length === 0) return body;
  const outer = b.id(names.declare('outer'));
  return [
    b.constant(outer, context.safe('switchObject', routine.receiver ? [b.thisValue()] : [])),
    b.tryFinally(body, [b.statement(context.safe('switchObject', [outer]))]),
  ];
}

export function lowerRoutine(context: Context): LoweredRoutine {
  const { routine, program } = context;
  const { kind } = routine;
  const givesValue = kind !== 'top' && kind !== 'region';
  const statements = lowerBlock(routine.body, context);
  const reachesEnd = !statements.some((statement) => b.endsAbruptly([statement]));
  if (givesValue && reachesEnd) statements.push(b.returns(b.string('')));

  const variables = ownVariables(routine);
  const parameters = variables.filter(({ isParameter }) => isParameter);
  const others = variables.filter(({ isParameter }) => !isParameter);
  const body = [
    ...declareVariables(others.map((variable) => declaredName(variable, program))),
    ...declareVariables(context.temporaries.declarations()),
    ...declareLine(statements, context),
    ...reporting(
      kind === 'eval' ? statements : traced(statements, traceName(routine), context),
      parameters,
      context,
    ),
  ];
  const scoped = hasOwnScope(routine) ? inOwnScope(body, parameters, context) : body;
  return {
    parameters: parameters.map((variable) => declaredName(variable, program)),
    body: asCaller(scoped, context),
    returns: givesValue
      ? program.annotation(kind === 'function' ? routine.returns : ANY)
      : types.nothing,
  };
}

export function lowerFunction(routine: Routine, program: ProgramContext): t.Statement {
  const { parameters, body, returns } = lowerRoutine(createContext(routine, program));
  const self = routine.receiver ? [b.id('this', program.annotation(OBJECT))] : [];
  const declaration = b.functionDeclaration(program.id(routine), [...self, ...parameters], body, {
    returns,
  });
  if (routine.kind === 'top') return declaration;
  declaration.id = b.nameAt(routine.pos, program.id(routine));
  return b.at(routine.pos, declaration);
}

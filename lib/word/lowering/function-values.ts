// Functions as words: their table, and calls through it.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import { lineComments } from '../../emit/comments.js';
import * as types from '../../emit/type-builders.js';
import { likelyCallees } from '../passes/value-calls.js';
import type { ProgramContext } from './context.js';
import { addressOf, valueOf } from './names.js';

function callThroughTable(
  callee: t.Expression,
  args: b.Argument[],
  program: ProgramContext,
): t.Expression {
  return b.call(b.method(program.facility('functions'), 'at', [callee]), args);
}

export function nameDispatchers({ usage, names, dispatchers }: ProgramContext): void {
  for (const [arity, callees] of likelyCallees(usage)) {
    dispatchers.set(arity, { name: names.declare(`call${arity}`), callees });
  }
}

export function callValue(
  callee: t.Expression,
  args: b.Argument[],
  program: ProgramContext,
): t.Expression {
  const hasKnownArity = args.every(({ type }) => type !== 'SpreadElement');
  const dispatcher = hasKnownArity ? program.dispatchers.get(args.length) : undefined;
  return dispatcher
    ? b.call(b.id(dispatcher.name), [callee, ...args])
    : callThroughTable(callee, args, program);
}

function declareDispatchers(program: ProgramContext): t.Statement[] {
  return [...program.dispatchers].map(([arity, { name, callees }]) => {
    const names = program.names.child();
    const callee = names.declare('callee');
    const parameters = Array.from({ length: arity }, (_, index) => names.declare(`word${index}`));
    const args = parameters.map((parameter) => b.id(parameter));
    const direct = callees.map((routine) =>
      b.ifElse(b.compare(b.id(callee), '===', addressOf(routine)), [
        b.returns(b.call(valueOf(routine), args)),
      ]),
    );
    const declaration = b.functionDeclaration(
      b.id(name),
      [callee, ...parameters].map((parameter) => b.id(parameter, types.number)),
      [...direct, b.returns(callThroughTable(b.id(callee), args, program))],
      { returns: types.number },
    );
    const leadingComments = lineComments('V8 inlines a function only where it is called by name.');
    return { ...declaration, leadingComments };
  });
}

export function declareFunctionValues(program: ProgramContext): t.Statement[] {
  const { functionValues } = program.usage;
  if (functionValues.size === 0 && !program.uses('functions')) return [];
  const table = program.facility('functions');
  const values = [...functionValues].map((routine) =>
    b.constant(addressOf(routine), b.method(table, 'add', [valueOf(routine)])),
  );
  return [
    b.constant(table, b.construct(program.runtime.use('FunctionTable'))),
    ...values,
    ...declareDispatchers(program),
  ];
}

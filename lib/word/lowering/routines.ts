// A routine becomes a function. It has a frame in memory only where something must live there.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import * as types from '../../emit/type-builders.js';
import { walk } from '../../emit/walk.js';
import { variablesAssignedIn } from '../effects.js';
import type * as ir from '../ir.js';
import { loopsIn } from '../walk.js';
import { type Context, Frame, type ProgramContext } from './context.js';
import { declareInMemory } from './declarations.js';
import { localMemory } from './local-memory.js';
import { addressOf, nameDeclared, nameValue, valueOf } from './names.js';
import { declareRelay } from './relays.js';
import { lowerStatements } from './statements.js';

const WORDS = types.arrayOf(types.number);

interface Entry {
  params: b.Parameter[];
  prologue: t.Statement[];
}

function namedParameters(routine: ir.Routine, context: Context): Entry {
  const { program, names } = context;
  const usage = program.usage.of(routine);
  const mayLackArguments = usage.getsFewerArguments || program.usage.functionValues.has(routine);
  const params = routine.parameters.map((parameter): b.Parameter => {
    const name = b.nameAt(parameter.pos, nameValue(parameter, names), types.number);
    return mayLackArguments ? b.withDefault(name, b.number(0)) : name;
  });
  if (usage.getsMoreArguments) params.push(b.rest(names.declare('_extra'), WORDS));
  const prologue = routine.parameters
    .filter((parameter) => parameter.isAddressed)
    .flatMap((parameter) => {
      nameDeclared(parameter, names);
      return declareInMemory(parameter, valueOf(parameter), context);
    });
  return { params, prologue };
}

function parametersInMemory({ parameters }: ir.Routine, { program, frame, names }: Context): Entry {
  const args = names.declare('args');
  frame.arguments.name = names.declare(frame.arguments.name);
  const copy = b.method(program.facility('memory'), 'vector', [
    b.id(args),
    b.number(parameters.length),
  ]);
  const addresses = parameters.map((parameter, index) => {
    nameDeclared(parameter, names);
    const address = index === 0 ? frame.arguments : b.binary(frame.arguments, '+', b.number(index));
    return b.constant(addressOf(parameter), address);
  });
  return {
    params: [b.rest(args, WORDS)],
    prologue: [b.constant(frame.arguments, copy), ...addresses],
  };
}

function declareOperandStack({ program, frame, names }: Context): t.Statement[] {
  const { callees, callsValues } = program.usage.of(frame.routine);
  const words = callees.size > 0 || callsValues ? b.array([]) : program.facility('sharedStack');
  frame.stack.name = names.declareUnused('stack');
  frame.depth.name = names.declareUnused('depth');
  const type = program.runtime.type('OperandStack');
  return [b.constant(b.id(frame.stack.name, type), words), b.variable(frame.depth, b.number(0))];
}

/** V8 keeps a parameter that a loop changes boxed, unless it has first seen it made an integer. */
function unboxLoopParameters({ parameters, body }: ir.Routine): t.Statement[] {
  const candidates = parameters.filter((each) => each.isAssigned && !each.isAddressed);
  if (candidates.length === 0) return [];
  const changed = variablesAssignedIn(loopsIn(body));
  return candidates
    .filter((parameter) => changed.has(parameter))
    .map((parameter) => b.statement(b.assign(valueOf(parameter), b.number(0), '|=')));
}

function endsInEndlessLoop(body: t.Statement[]): boolean {
  const last = body.at(-1);
  if (last?.type !== 'WhileStatement' || last.test.type !== 'BooleanLiteral') return false;
  let isEndless = last.test.value;
  walk(last, ({ type }) => {
    isEndless &&= type !== 'BreakStatement';
    return undefined;
  });
  return isEndless;
}

/** The `finally` gives the memory back however the function is left, a fault included. */
function withFrame(body: t.Statement[], { program, frame, names }: Context): t.Statement[] {
  const memory = program.facility('memory');
  const top = b.member(memory, 'top');
  frame.base.name = names.declareUnused('frame');
  return [
    b.constant(
      frame.base,
      frame.size > 0 ? b.method(memory, 'reserve', [b.number(frame.size)]) : top,
    ),
    b.tryFinally(body, [b.statement(b.assign(top, frame.base))]),
  ];
}

export function lowerRoutine(
  routine: ir.Routine,
  returnsWord: boolean,
  program: ProgramContext,
): t.Statement[] {
  const usage = program.usage.of(routine);
  const context: Context = {
    program,
    frame: new Frame(routine, returnsWord),
    names: program.names.child(),
  };
  const { frame, names } = context;

  const { params, prologue } = (usage.hasArgumentsInMemory ? parametersInMemory : namedParameters)(
    routine,
    context,
  );
  for (const temporary of usage.temporaries) {
    prologue.push(b.variable(nameValue(temporary, names), b.number(0)));
  }
  let body = [
    ...unboxLoopParameters(routine),
    ...prologue,
    ...lowerStatements(routine.body, context),
  ];
  if (returnsWord && !b.endsAbruptly(body) && !endsInEndlessLoop(body)) {
    body.push(b.returns(b.number(0)));
  }
  if (!returnsWord) body.unshift(...localMemory(routine, program));
  if (usage.hasOperandStack) body.unshift(...declareOperandStack(context));
  if (frame.size > 0 || usage.allocates || usage.hasArgumentsInMemory) {
    body = withFrame(body, context);
  }

  const plainName = valueOf(routine);
  const name = returnsWord ? b.nameAt(routine.pos, plainName) : plainName;
  const returns = returnsWord ? types.number : types.nothing;
  const declaration = b.at(routine.pos, b.functionDeclaration(name, params, body, { returns }));
  return [declaration, ...declareRelay(context)];
}

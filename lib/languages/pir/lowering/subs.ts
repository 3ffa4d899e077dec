// A sub as a function: its parameters, its locals, and what its plan wraps around its body.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { lineComments } from '../../../emit/comments.js';
import * as types from '../../../emit/type-builders.js';
import { flatMap } from '../../../structures/collections.js';
import type { Register, Sub, Target } from '../ir.js';
import type { RegisterType } from '../opcodes/opcode.js';
import { nullOf, typeFor } from '../opcodes/registers.js';
import type { SubPlan } from '../passes/plan.js';
import type { BaseCase } from '../passes/relays.js';
import { lowerBody } from './body.js';
import { Context } from './context.js';
import { declareAtFirstUse, type Local } from './declarations.js';
import { emitOpcode } from './opcodes.js';
import { registerType } from './operands.js';
import type { ParrotRuntime, ProgramContext } from './program-context.js';
import { lowerReturned } from './results.js';

/** The type of results that are bare values. */
export function shapeType(shape: string, typeOf: (type: RegisterType) => t.TSType): t.TSType {
  const list = [...shape].map((type) => typeOf(type as RegisterType));
  return list.length > 1 ? types.tuple(list) : (list[0] ?? types.nothing);
}

function returnType({ shape, defers, isCoroutine }: SubPlan, runtime: ParrotRuntime): t.TSType {
  if (shape !== undefined) return shapeType(shape, (type) => typeFor(type, runtime));
  if (isCoroutine) return runtime.type('Yielding');
  return runtime.type(defers ? 'Outcome' : 'Results');
}

function declared(register: Register, context: Context): t.Identifier {
  const name = context.locals.get(register) as string;
  return b.nameAt(register.pos, b.id(name), registerType(register, context.runtime));
}

function parametersOf(context: Context): b.Parameter[] {
  const { sub, plan, runtime } = context;
  const seen = new Set<Register>();
  // PASM may name one register twice, and JavaScript may not.
  const params: b.Parameter[] = sub.params
    .toReversed()
    .map(({ register }) => {
      if (seen.has(register)) return b.id(context.names.declare('unused'), types.unknown);
      seen.add(register);
      return declared(register, context);
    })
    .reverse();
  if (sub.outer) params.unshift(b.id('this', runtime.type('Sub')));
  if (plan.recursion) params.push(b.withDefault(context.helper('depth'), b.number(1)));
  return params;
}

function localsOf(context: Context): Local[] {
  const { sub, locals, runtime } = context;
  const params = new Set(sub.params.map(({ register }) => register));
  return flatMap(locals.keys(), (register): Local[] => {
    const name = declared(register, context);
    if (register.isInCell) {
      return [{ name: b.id(name.name), initialValue: runtime.call('int64Cell') }];
    }
    const initialValue =
      register.form === 'bigint'
        ? b.bigint(0n)
        : nullOf(register.isUnboxed ? 'I' : register.type, runtime);
    return params.has(register) ? [] : [{ name, initialValue }];
  });
}

function openPad(context: Context): t.Statement {
  const { sub, locals, runtime } = context;
  const variables = [...sub.lexicals].map(([name, register]) => {
    const parameter = locals.get(register);
    return b.property(name, parameter ? b.id(parameter) : runtime.use('NULL'));
  });
  const outer = context.outerPad();
  const args = outer ? [b.object(variables), outer] : [b.object(variables)];
  return b.constant(context.helper('pad'), b.method(context.ownValue(), 'openPad', args));
}

function invocantIn({ register, kind }: Target, context: Context): t.Expression {
  const parameter = context.variable(register);
  return kind === 'slurpy' ? b.method(parameter, 'getPmcKeyed', [b.number(0)]) : parameter;
}

function inFrame(body: t.Statement[], context: Context): t.Statement[] {
  const { plan, runtime } = context;
  const frame = (): t.Identifier => context.helper('frame');
  const args = [context.ownValue()];
  if (plan.hasPad || plan.self) args.push(plan.hasPad ? context.helper('pad') : b.id('undefined'));
  if (plan.self) args.push(invocantIn(plan.self, context));
  const enter = b.constant(frame(), runtime.call('enterFrame', args));
  if (plan.frame === 'lasting') {
    return [
      enter,
      b.returns(b.method(frame(), 'run', [b.arrow([], body, runtime.type('Outcome'))])),
    ];
  }
  const leave = b.statement(b.method(frame(), 'leave'));
  if (plan.frame === 'plain') return [enter, b.tryFinally(body, [leave])];
  const recover = b.statement(b.method(frame(), 'recover', [context.helper('error')]));
  const attempts = b.whileLoop(b.boolean(true), [
    b.tryCatch(body, context.helper('error'), [recover]),
  ]);
  return [enter, b.tryFinally([attempts], [leave])];
}

function withoutLastReturn(body: t.Statement[]): t.Statement[] {
  const last = body.at(-1);
  return last?.type === 'ReturnStatement' && !last.argument ? body.slice(0, -1) : body;
}

function bodyOf(context: Context): t.Statement[] {
  const { frame, shape } = context.plan;
  const locals = localsOf(context);
  const code = lowerBody(context);
  if (frame === 'none') {
    return declareAtFirstUse(locals, shape === '' ? withoutLastReturn(code) : code);
  }
  if (frame === 'plain') return inFrame(declareAtFirstUse(locals, code), context);
  // The code may start again, and must then find its registers as they were.
  return [
    ...locals.map(({ name, initialValue }) => b.variable(name, initialValue)),
    ...inFrame(code, context),
  ];
}

function checkDepth(context: Context): t.Statement {
  return b.statement(b.method(context.program.machine(), 'checkDepth', [context.helper('depth')]));
}

function declareRelay({ test, isTaken, values }: BaseCase, context: Context): t.Statement {
  const { sub, plan, program, runtime } = context;
  const depth = context.helper('depth');
  const args = [...sub.params.map(({ register }) => context.variable(register)), depth];
  const params = sub.params.map(({ register }) => declared(register, context));
  const holds = emitOpcode(test.opcode, test.inputs, context);
  const recur = b.returns(b.call(program.functionOf(sub), args));
  const relay = b.functionDeclaration(
    program.relayOf(sub),
    [...params, b.id(depth.name, types.number)],
    [
      b.ifElse(isTaken ? b.not(holds) : holds, [recur]),
      checkDepth(context),
      b.returns(lowerReturned(values, context)),
    ],
    { returns: returnType(plan, runtime) },
  );
  return { ...relay, leadingComments: lineComments('The base case, answered without a call.') };
}

export function lowerSub(sub: Sub, program: ProgramContext): t.Statement[] {
  const context = new Context(sub, program);
  const { plan, runtime } = context;
  const params = parametersOf(context);
  const prologue: t.Statement[] = [];
  if (plan.recursion) prologue.push(checkDepth(context));
  if (plan.hasPad) prologue.push(openPad(context));
  const body = bodyOf(context);
  const options = { returns: returnType(plan, runtime), generator: plan.isCoroutine };
  const name = b.nameAt(sub.pos, program.functionOf(sub));
  const declaration = b.at(
    sub.pos,
    b.functionDeclaration(name, params, prologue.concat(context.extras, body), options),
  );
  return plan.relayed ? [declaration, declareRelay(plan.relayed, context)] : [declaration];
}

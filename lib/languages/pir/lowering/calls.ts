// A call goes straight to a function where the passes allow it, and otherwise through a PMC.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { bitsOf } from '../call-bits.js';
import { typeOf } from '../instructions.js';
import type { Call, Callee, Sub } from '../ir.js';
import { nullOf } from '../opcodes/registers.js';
import { matchArguments } from '../passes/direct-calls.js';
import type { Context } from './context.js';
import { convert, lowerOperand } from './operands.js';
import { lowerPassed, receive, receiveBare } from './results.js';
import { findName } from './site.js';

function lowerCallee(callee: Callee, context: Context): t.Expression {
  if (callee.kind === 'value') return lowerOperand(callee.value, context);
  if (callee.kind === 'name') return findName(callee.name, context);
  const { program, runtime } = context;
  const { name } = callee;
  const invocant = lowerOperand(callee.invocant, context);
  if (name.kind !== 'string') {
    return runtime.call('requireMethod', [invocant, lowerOperand(name, context)]);
  }
  const cache = program.hoist(JSON.stringify(['method', name.text]), `${name.text}Method`, () =>
    b.construct(runtime.use('MethodCache'), [b.string(name.text)]),
  );
  return b.method(cache, 'of', [invocant]);
}

function directCall({ args }: Call, callee: Sub, context: Context): t.Expression {
  const { program, runtime, plan } = context;
  const values = (matchArguments(args, callee.params) ?? []).map((arg, index) => {
    const { type } = callee.params[index].register;
    if (!arg) return nullOf(type, runtime);
    if (type === 'N' && typeOf(arg) === 'I') {
      return lowerOperand({ kind: 'view', of: arg, as: 'float' }, context);
    }
    return convert(lowerOperand(arg, context), typeOf(arg), type, runtime);
  });
  if (plan.recursion?.has(callee) && program.planOf(callee).recursion) {
    values.push(b.binary(context.helper('depth'), '+', b.number(1)));
  }
  const isRelayed = callee === context.sub && plan.relayed;
  return b.call(isRelayed ? program.relayOf(callee) : program.functionOf(callee), values);
}

/** An expression that makes a call and gives its `Results`. */
function resultsOf(call: Call, context: Context): t.Expression {
  const { program, runtime } = context;
  if (call.direct) {
    const { shape, defers } = program.planOf(call.direct);
    const direct = (): t.Expression => directCall(call, call.direct as Sub, context);
    if (defers) return runtime.call('settle', [direct()]);
    // Only the PMC knows how to mark a bare N, or to make a value of nothing.
    if (shape === undefined || /^[ISP]+$/.test(shape)) return direct();
  }
  const args = call.args.map((arg) => lowerPassed(arg, context));
  return b.method(lowerCallee(call.callee, context), 'invoke', args);
}

function lowerTailCall(call: Call, context: Context): t.Statement {
  if (call.isDeferred) {
    const passed = call.args.map((arg) => lowerPassed(arg, context));
    const args = [lowerCallee(call.callee, context), ...passed];
    return b.returns(
      context.plan.frame === 'none'
        ? context.runtime.call('tailCall', args)
        : b.method(context.helper('frame'), 'tailCall', args),
    );
  }
  const isBare = context.plan.shape !== undefined;
  return b.returns(
    isBare ? directCall(call, call.direct as Sub, context) : resultsOf(call, context),
  );
}

function lowerOrdinaryCall(call: Call, context: Context): t.Statement[] {
  const { program, runtime } = context;
  const { direct, results, continuation, returnsTo } = call;
  if (continuation) {
    const values = b.spread(runtime.call('listOf', [resultsOf(call, context)]));
    return [b.returns(b.method(lowerOperand(continuation, context), 'invoke', [values]))];
  }
  if (returnsTo) {
    const set = (field: string, value: t.Expression): t.Statement =>
      b.statement(b.assign(b.member(context.helper('frame'), field), value));
    return [
      set('afterCall', context.addressOf(returnsTo)),
      set('received', resultsOf(call, context)),
    ];
  }
  if (direct && call.fillsResults) {
    return [
      receiveBare(
        directCall(call, direct, context),
        program.planOf(direct).shape ?? '',
        results,
        context,
      ),
    ];
  }
  return [receive(resultsOf(call, context), results, program.plan.features.countsResults, context)];
}

/** Tells the machine what a callee may ask for, and cannot find among its arguments. */
function announce(call: Call, context: Context): t.Statement[] {
  const { callee, args, isTail } = call;
  const { program } = context;
  const set = (field: string, value: t.Expression): t.Statement =>
    b.statement(b.assign(b.member(program.machine(), field), value));
  const statements: t.Statement[] = [];
  if (callee.kind === 'method' && args[0]?.value !== callee.invocant) {
    statements.push(set('invocant', lowerOperand(callee.invocant, context)));
  }
  if (program.plan.features.announcesResults && !isTail) {
    const wanted = call.receivedLater ?? call.results;
    statements.push(set('wantedResults', b.array(wanted.map((each) => b.number(bitsOf(each))))));
  }
  return statements;
}

export function lowerCall(call: Call, context: Context): t.Statement[] {
  const statements = call.isTail
    ? [lowerTailCall(call, context)]
    : lowerOrdinaryCall(call, context);
  return [...announce(call, context), ...statements];
}

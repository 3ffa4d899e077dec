// Lowers an opcode by its entry in the tables.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { shorten } from '../../../emit/short-forms.js';
import { literalOf } from '../instructions.js';
import type { Op, Operand } from '../ir.js';
import { nothing, type Opcode, type Site } from '../opcodes/opcode.js';
import type { Context } from './context.js';
import { lowerOperand, reform } from './operands.js';

function pathOf(operand: Operand): string[] | undefined {
  const parts = (operand.kind === 'key' ? operand.parts : [operand]).map(literalOf);
  return parts.every((part) => typeof part === 'string') ? parts : undefined;
}

/** What a call by name, or `find_name`, finds. */
export function findName(name: string, context: Context): t.Expression {
  const { program, runtime, sub } = context;
  const global = program.hoist(JSON.stringify(['name', sub.namespace, name]), `${name}Name`, () => {
    const namespaces = [sub.namespace, sub.namespace.slice(0, 1)].map((path) =>
      program.namespace(path),
    );
    return b.construct(runtime.use('GlobalName'), [...namespaces, b.string(name)]);
  });
  const lexical = context.lexical(name);
  return lexical ? b.method(global, 'behind', [lexical]) : b.member(global, 'value');
}

export function siteFor(inputs: Operand[], context: Context): Site {
  const { program, runtime, sub } = context;
  const paths = { current: sub.namespace, hll: sub.namespace.slice(0, 1), root: [] };
  return {
    runtime,
    literals: inputs.map(literalOf),
    paths: inputs.map(pathOf),
    namespace: () => program.namespace(paths.current),
    hllNamespace: () => program.namespace(paths.hll),
    cell: (base, name) => program.cell(paths[base], name),
    findName: (name) => findName(name, context),
    frame: () => context.helper('frame'),
    pad: () => context.pad(),
    lexical: (name) => (typeof name === 'string' ? context.lexical(name) : undefined),
    localStack: (name, entryType) => context.localStack(name, entryType),
    hoist: (name, value) => program.hoist(value, name, () => value),
  };
}

export function emitOpcode(opcode: Opcode, inputs: Operand[], context: Context): t.Expression {
  const values = inputs.map((input) => lowerOperand(input, context));
  return opcode.emit(values, siteFor(inputs, context));
}

/**
 * The error is made beforehand. A call that has never run, in a loop, keeps V8 from unboxing that
 * loop's floats.
 */
function checkDivisor(divisor: Operand, context: Context): t.Statement[] {
  if (literalOf(divisor)) return [];
  const { program, runtime, sub } = context;
  const body = program.functionOf(sub);
  const error = program.hoist(`division ${body.name}`, `${body.name}DivisionByZero`, () =>
    runtime.call('divisionByZeroIn', [body]),
  );
  const isZero = b.binary(lowerOperand(divisor, context), '===', b.number(0));
  return [b.ifElse(isZero, [b.throws(error)])];
}

/** An opcode that is no branch. */
export function lowerOp(op: Op, context: Context): t.Statement[] {
  const check = op.opcode.divides ? checkDivisor(op.inputs[1], context) : [];
  return [...check, ...lowerEffect(op, context)];
}

function lowerEffect({ opcode, inputs, outputs, gives }: Op, context: Context): t.Statement[] {
  if (opcode.emit === nothing) return [];
  const emitted = emitOpcode(opcode, inputs, context);
  if (opcode.throws) return [b.throws(emitted)];
  if (outputs.length === 0) return [b.statement(emitted)];
  const targets = outputs.map((register) => context.variable(register));
  if (targets.length > 1) {
    return [b.statement(b.assign({ type: 'ArrayPattern', elements: targets }, emitted))];
  }

  const value = opcode.isTest ? b.conditional(emitted, b.number(1), b.number(0)) : emitted;
  const { form } = outputs[0];
  const formed = gives && form ? reform(value, gives, form, context.runtime) : value;
  return [b.statement(shorten(b.assign(targets[0], formed)))];
}

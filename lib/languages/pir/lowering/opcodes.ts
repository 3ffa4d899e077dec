// Lowers an opcode by its entry in the tables.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { shorten } from '../../../emit/short-forms.js';
import { literalOf } from '../instructions.js';
import type { Op, Operand } from '../ir.js';
import { nothing, type Opcode } from '../opcodes/opcode.js';
import type { Context } from './context.js';
import { lowerOperand, reform } from './operands.js';
import { OpcodeSite } from './site.js';

export function emitOpcode(opcode: Opcode, inputs: Operand[], context: Context): t.Expression {
  const values = inputs.map((input) => lowerOperand(input, context));
  return opcode.emit(values, new OpcodeSite(inputs, context));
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
  if (!op.opcode.divides) return lowerEffect(op, context);
  return [...checkDivisor(op.inputs[1], context), ...lowerEffect(op, context)];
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

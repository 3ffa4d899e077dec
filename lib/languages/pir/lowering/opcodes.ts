// Lowers an opcode by its entry in the tables.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { literalOf } from '../instructions.js';
import type { Op, Operand } from '../ir.js';
import { nothing, type Opcode, type Site } from '../opcodes/opcode.js';
import { lowerOperand, reform } from './operands.js';
import type { SubContext } from './sub-context.js';

function pathOf(operand: Operand): string[] | undefined {
  const parts = (operand.kind === 'key' ? operand.parts : [operand]).map(literalOf);
  return parts.every((part) => typeof part === 'string') ? parts : undefined;
}

/** What a call by name, or `find_name`, finds. */
export function findName(name: string, context: SubContext): t.Expression {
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

export function siteFor(inputs: Operand[], context: SubContext): Site {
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

export function emitOpcode(opcode: Opcode, inputs: Operand[], context: SubContext): t.Expression {
  const values = inputs.map((input) => lowerOperand(input, context));
  return opcode.emit(values, siteFor(inputs, context));
}

const HAS_ASSIGNMENT_FORM = /^(?:[-+*/%&|^]|<<|>>>?)$/;

/** Writes `x = x + 1` as `x++`, and `x = x * y` as `x *= y`. */
function assignment(target: b.Target, value: t.Expression): t.Expression {
  if (value.type !== 'BinaryExpression' || !HAS_ASSIGNMENT_FORM.test(value.operator)) {
    return b.assign(target, value);
  }
  const { left, operator, right } = value;
  const read = left.type === 'TSAsExpression' ? left.expression : left;
  if (read.type !== 'Identifier' || target.type !== 'Identifier' || read.name !== target.name) {
    return b.assign(target, value);
  }
  // Babel prints no parentheses around a cast before `++`.
  const isStep = read === left && right.type === 'NumericLiteral' && right.value === 1;
  if (isStep && (operator === '+' || operator === '-')) {
    return b.update(target, operator === '+' ? '++' : '--');
  }
  return b.assign(left as b.Target, right, `${operator}=`);
}

/**
 * The error is made beforehand. A call that has never run, in a loop, keeps V8 from unboxing that
 * loop's floats.
 */
function checkDivisor(divisor: Operand, context: SubContext): t.Statement[] {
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
export function lowerOp(op: Op, context: SubContext): t.Statement[] {
  const check = op.opcode.divides ? checkDivisor(op.inputs[1], context) : [];
  return [...check, ...lowerEffect(op, context)];
}

function lowerEffect({ opcode, inputs, outputs, gives }: Op, context: SubContext): t.Statement[] {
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
  return [b.statement(assignment(targets[0], formed))];
}

// Operands as expressions, and the conversions between types and between the forms of an I.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import * as types from '../../../emit/type-builders.js';
import { findVariant } from '../analysis/variants.js';
import { typeOf } from '../instructions.js';
import type { IntegerForm, Operand, Register, Span, StringConstant, View } from '../ir.js';
import type { Opcode, RegisterType, RuntimeName } from '../opcodes/opcode.js';
import { typeFor } from '../opcodes/registers.js';
import type { Context } from './context.js';
import { subValue } from './definitions.js';
import { emitOpcode } from './opcodes.js';
import type { ParrotRuntime } from './program-context.js';

export function registerType(
  { type, form, isUnboxed }: Register,
  runtime: ParrotRuntime,
): t.TSType {
  if (isUnboxed) return runtime.type('Unboxed');
  return form === 'number' || form === 'bigint' ? types[form] : typeFor(type, runtime);
}

/** @param to a form that can hold the value */
export function reform(
  value: t.Expression,
  from: IntegerForm,
  to: View['as'],
  runtime: ParrotRuntime,
): t.Expression {
  if (to === 'bigint') return from === to ? value : b.call(b.id('BigInt'), [value]);
  if (from === 'number' || from === to) return value;
  if (to === 'Int') return runtime.call('intFromBig', [value]);
  if (to === 'low') return runtime.call('low32', [value]);
  return to === 'number' && from === 'Int'
    ? b.cast(value, types.number)
    : b.call(b.id('Number'), [value]);
}

function lowerView({ of, as }: View, context: Context): t.Expression {
  if (of.kind === 'view') return lowerView({ ...of, as }, context);
  if (of.kind === 'register') {
    return reform(context.variable(of), of.form ?? 'Int', as, context.runtime);
  }
  if (of.kind !== 'int') return lowerOperand(of, context);
  const value = BigInt(of.value);
  if (as === 'bigint') return b.bigint(value);
  return b.number(
    Number(as === 'low' && BigInt.asIntN(32, value) !== value ? BigInt.asUintN(32, value) : value),
  );
}

function lowerString(
  { text, charset, encoding }: StringConstant,
  { program }: Context,
): t.Expression {
  if (!charset) return b.string(text);
  const args = [text, charset, ...(encoding ? [encoding] : [])];
  return program.hoist(JSON.stringify(['string', args]), 'text', () =>
    program.runtime.call('stringLiteral', args.map(b.string)),
  );
}

function keyPart(part: Operand, context: Context): t.Expression {
  const value = lowerOperand(part, context);
  return typeOf(part) === 'N' ? context.runtime.call('numberKey', [value]) : value;
}

function lowerSpan(span: Span, context: Context): t.Expression {
  const bounds = Object.entries(span).flatMap(([name, bound]) =>
    bound ? [b.property(name, keyPart(bound, context))] : [],
  );
  return b.object(bounds);
}

function lowerKey({ parts, isIndex }: Operand & { kind: 'key' }, context: Context): t.Expression {
  const values = parts.map((part) => keyPart(part, context));
  if (values.length === 0) return context.runtime.use('NULL');
  return isIndex && values.length === 1 ? values[0] : context.runtime.call('makeKey', values);
}

function lowerConstantPmc(constant: Operand & { kind: 'pmc' }, context: Context): t.Expression {
  const inputs: Operand[] = [{ kind: 'int', value: constant.type }, constant.text];
  const target: Register = {
    kind: 'register',
    type: 'P',
    name: constant.name,
    pos: context.sub.pos,
  };
  const opcode = findVariant('new', [target, ...inputs]) as Opcode;
  return context.program.hoist(constant, constant.name, () => emitOpcode(opcode, inputs, context));
}

export function lowerOperand(operand: Operand, context: Context): t.Expression {
  switch (operand.kind) {
    case 'register':
      return context.variable(operand);
    case 'int':
      return typeof operand.value === 'bigint' ? b.bigint(operand.value) : b.number(operand.value);
    case 'num':
      return b.number(operand.value);
    case 'string':
      return lowerString(operand, context);
    case 'view':
      return lowerView(operand, context);
    case 'address':
      return context.addressOf(operand.label);
    case 'sub': {
      const value = subValue(operand.sub, context.program);
      return operand.sub.flags.has('immediate') ? b.member(value, 'constant') : value;
    }
    case 'pmc':
      return lowerConstantPmc(operand, context);
    case 'key':
      return lowerKey(operand, context);
    case 'slice':
      return context.runtime.call(
        'makeSlice',
        operand.spans.map((span) => lowerSpan(span, context)),
      );
  }
}

const CONVERSIONS: Record<string, RuntimeName> = {
  IS: 'intToString',
  IP: 'boxInteger',
  NI: 'intFromNum',
  NS: 'numToString',
  NP: 'boxNumber',
  SI: 'stringToInt',
  SN: 'stringToNum',
  SP: 'boxString',
};
const GETTERS = { I: 'getInteger', N: 'getNumber', S: 'getString' };

/** Converts a value as a call does. */
export function convert(
  value: t.Expression,
  from: RegisterType,
  to: RegisterType,
  runtime: ParrotRuntime,
): t.Expression {
  if (from === to) return value;
  if (from === 'P' && to !== 'P') return b.method(value, GETTERS[to]);
  if (from === 'I' && to === 'N') return reform(value, 'Int', 'float', runtime);
  return runtime.call(CONVERSIONS[from + to], [value]);
}

// What the opcodes on PMCs come to, where every PMC is an unboxed Integer or Float.
import type * as t from '@babel/types';
import * as b from '../../../../emit/builders.js';
import { namesType } from '../../analysis/scope.js';
import { literalOf, typeOf } from '../../instructions.js';
import type { Op, Operand } from '../../ir.js';
import { RELATIONS } from '../../opcodes/integers.js';
import {
  calls,
  type Emit,
  identity,
  operator,
  type RuntimeName,
  type Site,
} from '../../opcodes/opcode.js';

/** An Integer may have outgrown 64 bits, and then is a BigInt whatever it is given later. */
export type Kind = 'Integer' | 'Float' | 'Undef';

/** An input of an opcode: an unboxed PMC, or an I or an N. */
export interface Value {
  operand: Operand;
  kind: Kind;
  /** It has just been made, and so is no BigInt. */
  isNew: boolean;
}

export interface Form {
  /** Of the PMC that it makes or changes. */
  kind?: Kind;
  inputs: Value[];
  emit: Emit;
}

const KINDS: Kind[] = ['Integer', 'Float', 'Undef'];

interface Arithmetic {
  onIntegers?: RuntimeName;
  onFloats?: Emit;
}

const ARITHMETIC = new Map<string, Arithmetic>([
  ['add', { onIntegers: 'addUnboxed', onFloats: operator('+') }],
  ['sub', { onIntegers: 'subtractUnboxed', onFloats: operator('-') }],
  ['mul', { onIntegers: 'multiplyUnboxed', onFloats: operator('*') }],
  ['div', { onFloats: calls('divideFloats') }],
  ['mod', { onIntegers: 'moduloUnboxed' }],
]);

const READERS: Partial<Record<Kind, Record<string, Emit>>> = {
  Integer: { I: calls('unboxedAsInt'), N: calls('unboxedAsFloat') },
  Float: { I: calls('intFromNum'), N: identity },
};

const STEPS = new Map([
  ['inc', 1],
  ['dec', -1],
]);

const COMPARISONS = new Map(
  RELATIONS.flatMap(([name, relation]) => [
    [name, relation],
    [`is${name}`, relation],
  ]),
);

const isPmc = ({ operand }: Value): boolean => typeOf(operand) === 'P';
const isInteger = ({ kind }: Value): boolean => kind === 'Integer';
const mayBeBig = (value: Value): boolean => isInteger(value) && isPmc(value) && !value.isNew;

/** The kind of PMC that `new` makes, if it is one that can be unboxed. */
export function kindMadeBy({ opcode, inputs }: Op): Kind | undefined {
  if (opcode.name !== 'new' || inputs.length !== 1) return undefined;
  return KINDS.find((kind) => namesType(inputs[0], kind));
}

/** Whether it may have a form, and changes the PMC of its first input without writing a register. */
export function changesInPlace({ opcode: { name, parameters } }: Op): boolean {
  const [first] = parameters;
  const isChange = name === 'set' || name === 'assign' || STEPS.has(name) || ARITHMETIC.has(name);
  return isChange && first.type === 'P' && !first.isWritten && parameters.length <= 2;
}

/** Whether it only looks at the values of its PMCs, so that copies would do. */
export function onlyInspects({ opcode: { name, signature } }: Op): boolean {
  if (name === 'set') return /^out [INS], P$/.test(signature);
  if (name === 'print' || name === 'say') return signature === 'P';
  return COMPARISONS.has(name) || ['if', 'unless', 'istrue', 'isfalse', 'cmp'].includes(name);
}

function store(dest: Value, source: Value): Form | undefined {
  const { kind } = source;
  if (kind === 'Undef') return undefined;
  if (mayBeBig(dest)) {
    return isInteger(source)
      ? { kind, inputs: [source, dest], emit: calls('assignUnboxed') }
      : undefined;
  }
  const isBare =
    !isInteger(source) || isPmc(source) || typeof literalOf(source.operand) === 'number';
  return { kind, inputs: [source], emit: isBare ? identity : calls('assignUnboxed') };
}

function step(value: Value, amount: number): Form | undefined {
  const { kind } = value;
  if (kind === 'Undef') return undefined;
  const emit: Emit = ([x], { runtime }) =>
    kind === 'Float'
      ? b.binary(x, amount > 0 ? '+' : '-', b.number(1))
      : runtime.call('stepUnboxed', [x, b.number(amount)]);
  return { kind, inputs: [value], emit };
}

function asFloat(value: Value, code: t.Expression, { runtime }: Site): t.Expression {
  const isFloatAlready = !isInteger(value) || typeof literalOf(value.operand) === 'number';
  return isFloatAlready ? code : runtime.call('unboxedAsFloat', [code]);
}

/** @param dest undefined where the opcode makes a new PMC */
function calculate(
  name: string,
  dest: Value | undefined,
  left: Value,
  right: Value,
): Form | undefined {
  const { onIntegers, onFloats } = ARITHMETIC.get(name) as Arithmetic;
  const inputs = [left, right];
  if (inputs.some(({ kind }) => kind === 'Undef')) return undefined;
  if (inputs.every(isInteger)) {
    const isOperand = inputs.some(({ operand }) => operand === dest?.operand);
    if (dest && mayBeBig(dest) && !isOperand) inputs.push(dest);
    return onIntegers && { kind: 'Integer', inputs, emit: calls(onIntegers) };
  }
  // A new PMC has the type of the left operand.
  if (!onFloats || mayBeBig(dest ?? left)) return undefined;
  const emit: Emit = ([x, y], site) => {
    const first =
      mayBeBig(left) && isPmc(right)
        ? site.runtime.call('unboxedBeforeFloat', [x, b.string(name)])
        : asFloat(left, x, site);
    return onFloats([first, asFloat(right, y, site)], site);
  };
  return { kind: 'Float', inputs, emit };
}

function compare(relation: b.Comparison, inputs: Value[]): Form | undefined {
  if (!inputs.every(isInteger)) return undefined;
  const emit: Emit = (operands, site) =>
    b.compare(calls('compareUnboxed')(operands, site), relation, b.number(0));
  return { inputs, emit };
}

function test(value: Value, holds: boolean): Form | undefined {
  if (!isInteger(value)) return undefined;
  const emit: Emit = (operands, site) => {
    const isTrue = calls('isUnboxedTrue')(operands, site);
    return holds ? isTrue : b.not(isTrue);
  };
  return { inputs: [value], emit };
}

/** Reads a value into an I or an N. */
function read(value: Value, type: string): Form | undefined {
  const emit = READERS[value.kind]?.[type];
  return emit && { inputs: [value], emit };
}

/** @param values one for each of the opcode's inputs, of which the first is a PMC */
export function formOf({ opcode }: Op, values: Value[]): Form | undefined {
  const { name, signature } = opcode;
  const [first, second, third] = values;
  if (name === 'assign' || (name === 'set' && /^P, [IN]$/.test(signature))) {
    return store(first, second);
  }
  if (name === 'if' || name === 'unless') return test(first, name === 'if');
  const readAs = name === 'set' && /^out ([IN]), P$/.exec(signature)?.[1];
  if (readAs) return read(first, readAs);
  const amount = STEPS.get(name);
  if (amount) return step(first, amount);
  if (ARITHMETIC.has(name)) {
    return third ? calculate(name, first, second, third) : calculate(name, first, first, second);
  }
  if (name.startsWith('n_') && ARITHMETIC.has(name.slice(2))) {
    return calculate(name.slice(2), undefined, first, second);
  }
  const relation = COMPARISONS.get(name);
  return relation && compare(relation, values);
}

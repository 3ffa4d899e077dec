// Loads, stores and static data, for either kind of memory.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type * as ir from '../ir.js';
import type { ProgramContext } from './context.js';
import { addressOf } from './names.js';

export interface Place {
  address: t.Expression;
  width: ir.Element['width'];
  /** The compiler made the address, so it needs no check. */
  isTrusted?: boolean;
}

const LITTLE_ENDIAN = b.boolean(true);

export function load({ address, width, isTrusted }: Place, program: ProgramContext): t.Expression {
  if (program.machine.addressing === 'word') {
    return isTrusted
      ? b.index(program.facility('mem'), address)
      : b.call(program.facility('load'), [address]);
  }
  const view = program.facility('mem');
  if (width === 'byte') return b.method(view, 'getUint8', [address]);
  return b.method(view, 'getInt32', [address, LITTLE_ENDIAN]);
}

/** Memory keeps a value's low bits, so it need not be wrapped first. */
export function store(
  { address, width, isTrusted }: Place,
  value: t.Expression,
  program: ProgramContext,
): t.Expression {
  if (program.machine.addressing === 'word') {
    return isTrusted
      ? b.assign(b.index(program.facility('mem'), address), value)
      : b.call(program.facility('store'), [address, value]);
  }
  const view = program.facility('mem');
  if (width === 'byte') return b.method(view, 'setUint8', [address, value]);
  return b.method(view, 'setInt32', [address, value, LITTLE_ENDIAN]);
}

/** Declares the members of the memory that `load` and `store` have used so far. */
export function declareAccessors(program: ProgramContext): t.Statement[] {
  const array = program.machine.addressing === 'byte' ? 'view' : 'words';
  const properties = (['mem', 'load', 'store'] as const)
    .filter((name) => program.uses(name))
    .map((name) => b.property(name === 'mem' ? array : name, program.facility(name)));
  if (properties.length === 0) return [];
  return [b.declare('const', [[b.objectPattern(properties), program.facility('memory')]])];
}

export function placeOfVariable(variable: ir.Variable): Place {
  return { address: addressOf(variable), width: 'word', isTrusted: true };
}

/** Rounds a size up to whole words. */
export function aligned(size: number, { wordSize }: ProgramContext): number {
  return Math.ceil(size / wordSize) * wordSize;
}

/** A name that says what a literal holds. */
export function staticName(data: ir.StaticData): string {
  if (data.kind !== 'string') return data.kind;
  const words = data.text
    .match(/[A-Za-z0-9]+/g)
    ?.slice(0, 3)
    .join('_')
    .slice(0, 24);
  return `text_${words ?? (data.text === '\n' ? 'newline' : 'symbols')}`;
}

export function sizeOfStatic(data: ir.StaticData, program: ProgramContext): number {
  if (data.kind === 'table') return data.words.length * program.wordSize;
  return aligned(data.text.length + 1, program);
}

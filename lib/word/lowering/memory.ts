// Loads, stores and static data, for either kind of memory.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type * as ir from '../ir.js';
import type { ProgramContext } from './context.js';

export interface Place {
  address: t.Expression;
  width: ir.Element['width'];
  /** The compiler made the address, so it needs no check. */
  isTrusted?: boolean;
}

const LITTLE_ENDIAN = b.boolean(true);

export function load(place: Place, program: ProgramContext): t.Expression {
  const view = program.facility('mem');
  if (program.machine.addressing === 'word') {
    return place.isTrusted
      ? b.index(view, place.address)
      : program.runtime.call('load', [view, place.address]);
  }
  if (place.width === 'byte') return b.method(view, 'getUint8', [place.address]);
  return b.method(view, 'getInt32', [place.address, LITTLE_ENDIAN]);
}

/** Memory keeps a value's low bits, so it need not be wrapped first. */
export function store(place: Place, value: t.Expression, program: ProgramContext): t.Expression {
  const view = program.facility('mem');
  if (program.machine.addressing === 'word') {
    if (place.isTrusted) return b.assign(b.index(view, place.address), value);
    return program.runtime.call('store', [view, place.address, value]);
  }
  if (place.width === 'byte') return b.method(view, 'setUint8', [place.address, value]);
  return b.method(view, 'setInt32', [place.address, value, LITTLE_ENDIAN]);
}

export function placeOfVariable(variable: ir.Variable, program: ProgramContext): Place {
  return { address: program.addressOf(variable), width: 'word', isTrusted: true };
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

// Bit fields. A constant selector becomes shifts and masks; any other is left to the runtime.
import { bitsSelector } from '../../../../runtime/word/fields.js';
import type { Position } from '../../../source/source-set.js';
import * as w from '../../../word/build.js';
import { Steps } from '../../../word/effects.js';
import type * as ir from '../../../word/ir.js';
import type { Expression, Selector } from '../ast.js';
import { constantValue, liesInOneWord } from './constants.js';
import { analyzeExpression } from './expressions.js';
import type { Context } from './symbols.js';

export interface FieldSelector {
  value: ir.Expression;
  /** Its word, where that is known. */
  known?: number;
  /** It is `BIT value`, and `value` is the bit's number. */
  isBit?: boolean;
}

export function analyzeSelectorValue(selector: Selector, context: Context): ir.Expression {
  const known = constantValue(selector, context);
  if (known !== undefined) return w.bitPattern(known);
  if (selector.kind === 'bits') {
    return w.intrinsic(
      'bitsSelector',
      [selector.first, selector.last].map((each) => analyzeExpression(each, context)),
    );
  }
  return w.intrinsic(selector.kind === 'bit' ? 'bitSelector' : 'wordSelector', [
    analyzeExpression(selector.index, context),
  ]);
}

export function analyzeSelector(
  selector: Expression,
  kind: 'of' | 'from',
  context: Context,
): FieldSelector {
  const known = constantValue(selector, context);
  if (known !== undefined) return { value: w.bitPattern(known), known };
  const isBit = kind === 'from' && selector.kind === 'bit';
  return { value: analyzeExpression(isBit ? selector.index : selector, context), isBit };
}

/** The shift that brings a field to the low end of its word, and the mask of its length. */
function shapeOf(selector: number): { shift: number; mask: number } {
  const length = selector >>> 24;
  return { shift: 32 - (selector & 31) - length, mask: -1 >>> (32 - length) };
}

export function readOf({ value, known }: FieldSelector, word: ir.Expression): ir.Expression {
  if (known === undefined || !liesInOneWord(known)) return w.intrinsic('fieldOf', [value, word]);
  const { shift, mask } = shapeOf(known);
  const shifted = shift === 0 ? word : w.binary(word, '>>>', w.number(shift));
  return (known & 31) === 0 ? shifted : w.binary(shifted, '&', w.bitPattern(mask));
}

/** `word` with the field replaced. */
export function replaceOf(
  { value, known }: FieldSelector,
  word: ir.Expression,
  field: ir.Expression,
): ir.Expression {
  if (known === undefined || !liesInOneWord(known)) {
    return w.intrinsic('withField', [value, word, field]);
  }
  const { shift, mask } = shapeOf(known);
  if (known >>> 24 === 32) return field;
  const low = w.binary(field, '&', w.bitPattern(mask));
  const kept = w.binary(word, '&', w.bitPattern(~(mask << shift)));
  return w.binary(kept, '|', shift === 0 ? low : w.binary(low, '<<', w.number(shift)));
}

/** The share of one word in a FROM field. */
interface Piece {
  offset: ir.Expression;
  selector: FieldSelector;
  /** How many of the field's bits come after it. */
  shift: number;
}

/** A constant FROM field is an OF field of one word, or of each of two. */
function piecesOf({ known = 0 }: FieldSelector): Piece[] | undefined {
  const [length, first, index] = [known >>> 24, known & 31, (known & 0xffffff) >> 5];
  if (length < 1 || length > 32) return undefined;
  const piece = (offset: number, selector: number, shift: number): Piece => ({
    offset: w.number(offset),
    selector: { value: w.bitPattern(selector), known: selector },
    shift,
  });
  const overhang = first + length - 32;
  if (overhang <= 0) return [piece(index, bitsSelector(first, first + length - 1), 0)];
  return [
    piece(index, bitsSelector(first, 31), overhang),
    piece(index + 1, bitsSelector(0, overhang - 1), 0),
  ];
}

export function readFrom(
  selector: FieldSelector,
  object: ir.Expression,
  pos: Position,
): ir.Expression {
  const pieces = piecesOf(selector);
  if (!pieces) {
    return w.intrinsic(selector.isBit ? 'bitFrom' : 'fieldFrom', [
      w.MEMORY,
      selector.value,
      object,
    ]);
  }
  const steps = new Steps(pos);
  const base =
    pieces.length > 1 && object.kind !== 'variable' ? steps.hold('object', object) : object;
  const [high, low] = pieces.map(({ offset, selector }) =>
    readOf(selector, w.element(base, offset)),
  );
  return steps.finish(
    low ? w.binary(w.binary(high, '<<', w.number(pieces[0].shift)), '|', low) : high,
  );
}

export function writeFrom(
  selector: FieldSelector,
  object: ir.Expression,
  value: ir.Expression,
  pos: Position,
): ir.Expression {
  const pieces = piecesOf(selector);
  if (!pieces) {
    return w.intrinsic(selector.isBit ? 'setBit' : 'setField', [
      w.MEMORY,
      selector.value,
      object,
      value,
    ]);
  }
  // The first of two stores may change what the operands read.
  const steps = new Steps(pos);
  const [base, field] =
    pieces.length > 1
      ? [steps.hold('object', object), steps.hold('field', value)]
      : [object, value];
  const stores = pieces.map(({ offset, selector, shift }) => {
    const word = w.element(base, offset);
    return w.assign(
      word,
      replaceOf(selector, word, shift === 0 ? field : w.binary(field, '>>>', w.number(shift))),
    );
  });
  return steps.finish(w.sequence(stores));
}

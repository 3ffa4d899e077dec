// Bit fields. A constant selector becomes shifts and masks; any other is left to the runtime.
import * as w from '../../../word/build.js';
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

/** A constant FROM field that stays within one word is an OF field of that word. */
export function asFieldOfWord({
  known,
}: FieldSelector): { offset: ir.Expression; selector: FieldSelector } | undefined {
  const inWord = (known ?? 0) & 0xff00001f;
  if (known === undefined || !liesInOneWord(inWord)) return undefined;
  return {
    offset: w.number((known & 0xffffff) >> 5),
    selector: { value: w.bitPattern(inWord), known: inWord },
  };
}

export function readFrom(selector: FieldSelector, object: ir.Expression): ir.Expression {
  const inWord = asFieldOfWord(selector);
  if (inWord) return readOf(inWord.selector, w.element(object, inWord.offset));
  return w.intrinsic(selector.isBit ? 'bitFrom' : 'fieldFrom', [w.MEMORY, selector.value, object]);
}

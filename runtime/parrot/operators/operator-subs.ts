// The built-in rules of operators as subs, such as the method `__add` of a scalar.
import { nativeSub } from '../calls/native.js';
import { method } from '../pmc/builtin-method.js';
import type { Pmc } from '../pmc/pmc.js';
import {
  Add,
  CModulus,
  Divide,
  FloorDivide,
  Modulus,
  Multiply,
  Power,
  Subtract,
} from './arithmetic.js';
import { BitwiseAnd, BitwiseOr, BitwiseXor, ShiftLeft, ShiftRight } from './bitwise.js';
import { Concatenate, Repeat } from './textual.js';

/** @param name such as `add` or `i_add` */
export function builtinOperatorSub(name: string): Pmc | undefined {
  const arithmetic = [Add, Subtract, Multiply, Divide, FloorDivide, Modulus, CModulus, Power];
  const others = [BitwiseAnd, BitwiseOr, BitwiseXor, ShiftLeft, ShiftRight, Concatenate, Repeat];
  const isInPlace = name.startsWith('i_');
  const operator = [...arithmetic, ...others].find((each) => each.name === name.replace(/^i_/, ''));
  if (!operator) return undefined;
  const apply = (left: Pmc, right: Pmc, dest?: Pmc): unknown =>
    operator.rule({ left, right, dest: isInPlace ? left : dest });
  return nativeSub(`__${name}`, method('PP?', 'P', apply));
}

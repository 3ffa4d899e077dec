import { quote } from '../../source/wording.js';

export function notAVariable(name: string, kind: 'constant' | 'routine'): string {
  return `${quote(name)} is a ${kind === 'routine' ? 'function' : kind}, and cannot be assigned to`;
}

export function constantCycle(name: string): string {
  return `the constant ${quote(name)} is defined in terms of itself`;
}

export function expectedOperand(what: string): string {
  return `expected ${what} here`;
}

export const ARRAY_WITH_VALUE = 'an array cannot have an initial value';
export const JUMP_OUT_OF_BLOCK = 'this jump leads out of its assembly block';
export const NEGATIVE_SIZE = "an array's size cannot be negative";
export const NO_ADDRESS =
  'only a variable, an array element, a *pointer or a function has an address';
export const NO_MAIN = 'the program has no MAIN';
export const NOT_A_STATEMENT =
  'an expression alone is not a statement; only an assignment or a call is';
export const NOT_ASSIGNABLE =
  'only a variable, an array element, a *pointer or a field can be assigned to';
export const NOT_CONSTANT =
  'a constant is required here: numbers and named constants, with operators';
export const SECOND_MAIN = 'the program already has a MAIN';
export const UNDEFINED_CONSTANT =
  'this constant has no value: it divides by zero, or its field does not fit a word';

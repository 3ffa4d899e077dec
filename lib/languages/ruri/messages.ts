import { quote } from '../../source/wording.js';

export function notAByte(operand: string): string {
  return `${quote(operand)} is not a byte; a byte is a character or a number from -128 to 255`;
}

export function unsupportedInstruction(mnemonic: string): string {
  return `the instruction ${mnemonic} is not supported`;
}

export const CONDITION_AS_VALUE =
  'a condition is not a value; it can only be the test of an if, a while or a for';
export const NEGATIVE_SHIFT = 'a shift count cannot be negative';
export const NOT_ASSIGNABLE = 'only a variable or an array element can be assigned to';

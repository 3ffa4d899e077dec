import { upperCase } from '../letter-case.js';
import type { Value } from '../value.js';
import { EXPECTS_ONE, stringArgument } from './arguments.js';
import type { BuiltInTable } from './table.js';

export function upper(text: Value): string {
  return upperCase(stringArgument('upper', text));
}

export const STRING_FUNCTIONS: BuiltInTable = {
  upper: {
    run: upper,
    takes: 'text: string',
    gives: 'string',
    about: 'The text with its ASCII letters in upper case.',
    isPure: true,
    miscount: EXPECTS_ONE,
  },
};

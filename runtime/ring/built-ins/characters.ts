// The classes of characters, as C's "C" locale has them.
import type { Value } from '../value.js';
import { stringArgument } from './arguments.js';
import type { BuiltIn, BuiltInTable } from './table.js';

function matches(builtIn: string, text: Value, pattern: RegExp): number {
  return pattern.test(stringArgument(builtIn, text)) ? 1 : 0;
}

export function isalnum(text: Value): number {
  return matches('isalnum', text, /^[a-z\d]+$/i);
}

export function isalpha(text: Value): number {
  return matches('isalpha', text, /^[a-z]+$/i);
}

export function iscntrl(text: Value): number {
  return matches('iscntrl', text, /^[^ -~\x80-\xff]+$/);
}

export function isdigit(text: Value): number {
  return matches('isdigit', text, /^\d+$/);
}

export function isgraph(text: Value): number {
  return matches('isgraph', text, /^[!-~]+$/);
}

export function islower(text: Value): number {
  return matches('islower', text, /^[a-z]+$/);
}

export function isprint(text: Value): number {
  return matches('isprint', text, /^[ -~]+$/);
}

export function ispunct(text: Value): number {
  return matches('ispunct', text, /^[!-/:-@[-`{-~]+$/);
}

export function isspace(text: Value): number {
  return matches('isspace', text, /^[ \t-\r]+$/);
}

export function isupper(text: Value): number {
  return matches('isupper', text, /^[A-Z]+$/);
}

export function isxdigit(text: Value): number {
  return matches('isxdigit', text, /^[\da-f]+$/i);
}

function characterTest(run: BuiltIn['run'], kind: string): BuiltIn {
  const about = `1 where the text is not empty and each byte is ${kind}.`;
  return { run, takes: 'text: string', gives: 'number', about, isPure: true };
}

export const CHARACTER_FUNCTIONS: BuiltInTable = {
  isalnum: characterTest(isalnum, 'a letter or a digit'),
  isalpha: characterTest(isalpha, 'an ASCII letter'),
  iscntrl: characterTest(iscntrl, 'a control character'),
  isdigit: characterTest(isdigit, 'a digit'),
  isgraph: characterTest(isgraph, 'a visible ASCII character'),
  islower: characterTest(islower, 'a lower-case letter'),
  isprint: characterTest(isprint, 'a visible ASCII character or a space'),
  ispunct: characterTest(ispunct, 'a punctuation mark'),
  isspace: characterTest(isspace, 'white space'),
  isupper: characterTest(isupper, 'an upper-case letter'),
  isxdigit: characterTest(isxdigit, 'a hexadecimal digit'),
};

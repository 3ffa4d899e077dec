import { replaceEach } from '../../host/long-text.js';
import { reverseText } from '../../host/text.js';
import { fail } from '../errors.js';
import { add, type Int, multiply } from '../numbers/int.js';
import { method } from '../pmc/builtin-method.js';
import type { Pmc } from '../pmc/pmc.js';
import { downcase } from '../strings/letter-case.js';
import { joinStrings, splitString } from '../strings/operations.js';
import { charsetOf, type Str, textOf } from '../strings/str.js';
import { checkRadix } from './big-integers.js';
import { boxInteger, boxString } from './scalar.js';

function asciiText(string: Str, operation: string): string {
  if (charsetOf(string) !== 'ascii') fail('INVALID_ENCODING', `Can't ${operation} non-ascii`);
  return textOf(string);
}

export function isIntegerString(string: Str): boolean {
  return /^[-+\d]\d*$/.test(asciiText(string, 'is_integer'));
}

export function reverseString(string: Str): Str {
  return reverseText(asciiText(string, 'reverse'));
}

export function reversePmc(string: Pmc): void {
  string.setString(reverseString(string.getString()));
}

/** @param table the new code for each byte, or 0 to keep it */
export function translateString(string: Str, table: Pmc): Str {
  return replaceEach(asciiText(string, 'translate'), /[^]/g, (character) => {
    const code = Number(table.getIntegerKeyed(character.charCodeAt(0))) & 255;
    return code === 0 ? character : String.fromCharCode(code);
  });
}

export function lowerPmc(string: Pmc): Pmc {
  return boxString(downcase(string.getString()));
}

function parseInRadix(self: Pmc, base: Int): Pmc {
  const radix = checkRadix(base, `invalid conversion to int - bad base ${base}`);
  let value: Int = 0;
  for (const character of textOf(self.getString())) {
    const digit = parseInt(character, radix);
    if (isNaN(digit)) fail('E_ValueError', `invalid conversion to int - bad char ${character}`);
    value = add(multiply(value, radix), digit);
  }
  return boxInteger(value);
}

function replaceAll(self: Pmc, old: Str, replacement: Str): void {
  if (old.length > 0) self.setString(joinStrings(replacement, splitString(old, self.getString())));
}

export const stringMethods = {
  is_integer: method('S', 'B', (_, string: Str) => isIntegerString(string)),
  lower: method('', 'P', lowerPmc),
  replace: method('SS', '', replaceAll),
  to_int: method('I', 'P', parseInRadix),
};

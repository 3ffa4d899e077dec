import { LIMITS } from '../../source/limits.js';
import { alternatives, didYouMean, quote } from '../../source/wording.js';

export { alreadyDeclared, undeclared, wrongArgumentCount } from '../../source/messages.js';

// Macros, heredocs, POD and includes

export const UNCLOSED_ARGUMENTS = "the macro's arguments have no closing parenthesis";
export const EMPTY_DELIMITER = 'a heredoc needs a word to end it';
export const SECOND_HEREDOC = 'a line can have only one heredoc';
export const UNCLOSED_POD = "this starts POD, which has no '=cut' and so hides the code after it";

export const unclosedMacro = (name: string): string => `the macro ${quote(name)} has no .endm`;

export const macroInMacro = (outer: string): string =>
  `this is still in the body of the macro ${quote(outer)}; is an .endm missing above?`;

export const macrosTooDeep = (name: string): string =>
  `macros nest deeper than the limit of ${LIMITS.macroDepth}; does ${quote(name)} use itself?`;

export const unclosedHeredoc = (delimiter: string): string =>
  `this heredoc has no end: no line is exactly ${quote(delimiter)}`;

export const flawedClosingLine = (what: string, word: string): string =>
  `to end the ${what}, this line must be just ${quote(word)}, with no space around it`;

export const missingInclude = (name: string): string =>
  `cannot find ${quote(name)}; name its folder with -I`;

export const NAMESPACE_IN_SUB =
  "a sub cannot hold this .namespace; is the '.end' before it missing?";

// Literals

export const UNCLOSED_STRING = 'this string has no closing quote';
export const NOT_ASCII =
  'a plain string holds only ASCII; write unicode:"...", iso-8859-1:"..." or binary:"..."';
export const NOT_UNICODE = 'this string is not valid Unicode';
export const INTEGER_TOO_LARGE = 'this integer does not fit in 64 bits';

export const badEscape = (escape: string): string => `${quote(escape)} is not a complete escape`;

export const unknownWord = (what: string, word: string, known: readonly string[]): string =>
  `unknown ${what} ${quote(word)}${didYouMean(word, known) || `; choose ${alternatives(known)}`}`;

// Names

export const badRegister = (name: string): string =>
  `${quote(name)} is not a register; those are $I, $N, $S or $P with a number`;

export const replacesUnusedValues = (opcode: string): string =>
  `this ${opcode} replaces the one before it on every path; give each its own call or return`;

export const unknownType = (name: string, known: Iterable<string>): string =>
  `${quote(name)} is neither a type nor a macro${didYouMean(name, known)}`;

export const notAssignable = (name: string): string => `${quote(name)} is a constant`;

export const unknownSub = (name: string, known: Iterable<string>): string =>
  `this file has no sub ${quote(name)}${didYouMean(name, known)}`;

export const unknownOuter = (name: string): string =>
  `the outer sub ${quote(name)} is not defined before this one`;

export const unknownVtableEntry = (name: string, known: Iterable<string>): string =>
  `unknown vtable entry ${quote(name)}${didYouMean(name, known)}`;

export const unopenedScope = (name: string): string =>
  `the innermost open namespace is not ${quote(name)}`;

// Statements

export const WRONG_CONSTANT = "the value does not have the constant's type";
export const NAME_NEEDS_STRINGS = 'the name of a namespace or a class is made of constant strings';
export const REPEATS_TOO_MUCH = `code that subs or calls share, and opcodes on every register, add more than the limit of ${LIMITS.repeatedConstructs} constructs`;
export const SECOND_VALUE = 'an assignment takes one value; is an operator missing?';
export const LATE_PARAMETER = '.param must come before the first instruction of its sub';
export const LEXICAL_NEEDS_PMC = 'a lexical variable must be a PMC';
export const CALLEE_NEEDS_PMC = 'only a PMC can be called, or have its methods called';
export const FLAG_NEEDS_PMC = ':flat and :slurpy are for PMCs';
export const TWO_NAMES = 'this has a name already';
export const NAME_MISSING = ":named needs a name here, as in :named('x')";
export const BAD_SIGNATURE = 'expected a string with a number of flags for each operand';

export const misplacedFlag = (flag: string): string => `:${flag} does not apply here`;

export const unknownOpcode = (name: string, known: Iterable<string>): string =>
  `unknown opcode ${quote(name)}${didYouMean(name, known)}`;

const MOST_VARIANTS = 4;

export function noVariant(name: string, given: string[], nearest: string[]): string {
  const variants = nearest.slice(0, MOST_VARIANTS).map((signature) => `(${signature})`);
  return `${quote(name)} does not take (${given.join(', ')}); it takes ${alternatives(variants)}`;
}

export const nativeLibrary = (name: string): string =>
  `native libraries (NCI) are not supported, so ${quote(name)} is not loaded`;

export const failedLibrary = (name: string, reason: string): string =>
  `${quote(name)} does not compile, so loading it will throw: ${reason}`;

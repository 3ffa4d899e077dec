// The messages that languages share. Each language has a catalogue of its own for the rest.
import { LIMITS } from './limits.js';
import type { Location } from './source-set.js';
import { count, didYouMean, quote } from './wording.js';

export function undeclared(what: string, name: string, known: Iterable<string>): string {
  return `undeclared ${what} ${quote(name)}${didYouMean(name, known)}`;
}

export function alreadyDeclared(what: string, name: string): string {
  return `the ${what} ${quote(name)} is already declared`;
}

export function wrongArgumentCount(name: string, wanted: number, given: number): string {
  return `${quote(name)} takes ${count(wanted, 'argument')}, but is given ${given}`;
}

export function outsideLoop(keyword: string): string {
  return `'${keyword}' is allowed only inside a loop`;
}

export function unknownInstruction(name: string, known: Iterable<string>): string {
  return `unknown instruction ${quote(name)}${didYouMean(name.toUpperCase(), known)}`;
}

export function wrongOperandCount(mnemonic: string, wanted: number, given: number): string {
  return `${mnemonic} takes ${count(wanted, 'operand')}, but is given ${given}`;
}

export function foundLookalike(description: string): string {
  return `this is ${description}`;
}

export function expandedFrom(macro: string, { file, line, column }: Location): string {
  return `expanded from ${quote(macro)} at ${file.name}:${line}:${column}`;
}

export const HIDDEN_LINE = 'part of a comment, which the lone CR before it does not end';

export const TOO_LARGE = `the file is larger than the limit of ${LIMITS.sourceBytes >> 20} MB`;

export const TOO_DEEP = 'the program nests too deeply here; the limit is at least 200 levels';

export const TOO_MANY_ARGUMENTS = `a call or a function here has more than the limit of ${LIMITS.arguments} arguments`;

export const EXPANDS_TOO_FAR = `macros and loaded files expand to more than the limit of ${LIMITS.expandedBytes >> 20} MB`;

export const TOO_MANY_STEPS = `compiling takes more than the limit of ${LIMITS.steps} steps near here; this comes of much code that is deeply nested, inherited or repeated`;

export const TOO_MANY_OPERATIONS = `the generated code grows past the limit of ${LIMITS.outputOperations} operations near here`;

export const TOO_MUCH_OUTPUT = `the generated code grows past the limit of ${LIMITS.outputBytes >> 20} MB here`;

export const MORE_WARNINGS = `there are more than ${LIMITS.warnings} warnings; the rest are not shown`;

export const UNCHECKED_TYPESCRIPT = `this TypeScript is too large or too intricate to check (the limits are ${LIMITS.checkedBytes >> 20} MB and ${LIMITS.checkerSeconds} seconds), so it may lack casts that tsc needs`;

export type Qualifier = 'package' | 'module' | 'namespace';

export function longQualifier(what: Qualifier): string {
  return `the name of this ${what} is longer than the limit of ${LIMITS.qualifierBytes} bytes`;
}

export function tooManyAncestors(what: string): string {
  return `${what} deeper than the limit of ${LIMITS.ancestors}`;
}

const COUNTED = {
  definitions: 'functions, methods, classes and subs',
  names: 'names and stored literals',
};

export type Counted = keyof typeof COUNTED;

export function tooMany(what: Counted): string {
  return `the program has more than the limit of ${LIMITS[what]} ${COUNTED[what]}`;
}

export function tooMuchCode(limit: number): string {
  return `the program has more than the limit of ${limit} constructs (names, literals, operators and statements)`;
}

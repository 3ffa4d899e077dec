import { encodeText } from '../../source/bytes.js';
import type { Diagnostic } from '../../source/diagnostics.js';
import { quote } from '../../source/wording.js';

/** For each of Ring's codes: our explanation, and Ring's own text, which a failed `eval` prints. */
const SYNTAX_ERRORS = {
  C1: ['expected the name of a parameter', 'Error in parameters list, expected identifier'],
  C2: ['expected the name of the class', 'Error in class name'],
  C3: ["expected the 'ok' of an 'if'", "Unclosed control structure, 'ok' is missing"],
  C4: ["expected the 'end' of a 'while'", "Unclosed control structure, 'end' is missing"],
  C5: ["expected the 'next' of a 'for'", 'Unclosed control structure, next is missing'],
  C6: ['expected the name of the function', 'Error in function name'],
  C7: ["expected ',' or ']' in a list", 'Error in list items'],
  C8: ["expected ')'", "Parentheses ')' is missing"],
  C9: ["expected ']'", "Brackets ']' is missing "],
  C10: ['expected the name of the parent class', 'Error in parent class name'],
  C12: ["'private' is allowed only in a class", 'No class definition'],
  C13: ['expected the name of a variable', 'Error in variable name'],
  C14: ["expected the 'catch' of a 'try'", 'Try/Catch miss the Catch keyword!'],
  C15: ["expected the 'done' of a 'try'", 'Try/Catch miss the Done keyword!'],
  C17: ["expected the 'off' of a 'switch'", 'Switch statement without OFF'],
  C18: ["expected '}'", 'Missing closing brace for the block opened!'],
  C19: ['this number has too many digits', 'Numeric Overflow!'],
  C20: ['expected the name of a class or a package', 'Error in package name'],
  C21: ["expected the 'again' of a 'do'", "Unclosed control structure, 'again' is missing"],
  C22: ['this function is already defined', 'Function redefinition, function is already defined!'],
  C23: ["a number cannot be followed by '('", "Using '(' after number!"],
  C24: [
    'a class cannot be its own parent',
    'The parent class name is identical to the subclass name',
  ],
  C25: ["'self' cannot follow a dot", 'Trying to access the self reference after the object name'],
  C26: ['this class is already defined', 'Class redefinition, class is already defined!'],
  C27: ['did not expect', 'Syntax Error!'],
  C28: ['expected an expression', 'Expression is expected!'],
  C29: [
    "expected the '{' of an anonymous function",
    'Braces are missing to define anonymous function!',
  ],
  C30: ['this parameter is already defined', 'Argument redefinition, argument is already defined!'],
  C31: ["expected '('", "Parentheses '(' is expected"],
  S1: ['this string has no closing quote', 'Literal not closed'],
} as const;

export type SyntaxCode = keyof typeof SYNTAX_ERRORS;

/**
 * @param found the token at the place of the error, in words
 * @param wanted what should stand there, where the code does not tell
 */
export function syntaxError(code: SyntaxCode, found?: string, wanted?: string): string {
  if (wanted) return `expected ${wanted}, but found ${found} (${code})`;
  const [explanation] = SYNTAX_ERRORS[code];
  if (code === 'C27') return `${explanation} ${found} (${code})`;
  const ending = found && explanation.startsWith('expected') ? `, but found ${found}` : '';
  return `${explanation}${ending} (${code})`;
}

function complaintAt({ file, line }: Diagnostic, heading: string, text: string): string {
  const name = encodeText(file);
  return `\n${name} Line (${line}) ${heading} : ${text}\n\n${name} errors count : 1 \n`;
}

/** What a failed `eval` prints: Ring's text, or our message where that has none of Ring's codes. */
export function evalComplaint(fault: Diagnostic): string {
  const message = encodeText(fault.message);
  const missingFile = /^cannot find the file '(.*)' \(E9\)$/.exec(message)?.[1];
  if (missingFile !== undefined) {
    const ofLoad = complaintAt(fault, 'Error (C27)', SYNTAX_ERRORS.C27[1]);
    return `\n\nError (E9) : Can't open file ${missingFile} \n${ofLoad}`;
  }
  const code = /\((C\d+|S1)\)(?:$|;)/.exec(message)?.[1] as SyntaxCode | undefined;
  if (!code) return complaintAt(fault, 'Error', message);
  const [, text] = SYNTAX_ERRORS[code];
  if (code !== 'S1') return complaintAt(fault, `Error (${code})`, text);
  return `Error (S1) In file: ${encodeText(fault.file)} \nIn Line (${fault.line}) ${text} \n`;
}

export const UNCLOSED_COMMENT = 'this comment has no closing */, so it hides the rest of the file';

export function danglingOperator(operator: string): string {
  return `nothing follows this ${operator}, so it is ignored`;
}

export function cannotOpen(path: string): string {
  return `cannot find the file ${quote(path)} (E9)`;
}

export function needsExtension(path: string): string {
  return `${quote(path)} loads a C extension of Ring, which JavaScript cannot run`;
}

export function unknownSyntax(what: 'keyword' | 'operator', word: string): string {
  return `there is no ${what} ${quote(word)} to change`;
}

export function takenForLetter(description: string): string {
  return `Ring reads this as part of a name, but it is ${description}`;
}

export function needsTwoWords(what: 'keyword' | 'operator'): string {
  return `a change of ${what} takes two words: the old spelling and the new`;
}

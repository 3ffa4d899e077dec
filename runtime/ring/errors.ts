const MESSAGES = {
  R1: "Can't divide by zero",
  R2: 'Array Access (Index out of range)',
  R3: 'Calling Function without definition',
  R4: 'Stack Overflow',
  R5: "Can't access the list item, Object is not list",
  R6: 'Variable is required',
  R7: "Can't assign to a string letter more than one character",
  R8: 'Variable is not a string',
  R9: 'Using exit command outside loops',
  R10: 'Using exit command with number outside the range',
  R11: 'Error in class name, class not found',
  R12: 'Error in property name, property not found',
  R13: 'Object is required',
  R14: 'Calling Method without definition',
  R15: 'Error in parent class name, class not found',
  R16: 'Using braces to access unknown object',
  R17: "Error, using 'Super' without parent class",
  R18: 'Numeric Overflow',
  R19: 'Calling function with less number of parameters',
  R20: 'Calling function with extra number of parameters',
  R21: 'Using operator with values of incorrect type',
  R22: 'Using loop command outside loops',
  R23: 'Using loop command with number outside the range',
  R24: 'Using uninitialized variable',
  R25: 'Error in package name, Package not found',
  R26: 'Calling private method from outside the class',
  R27: 'Using private attribute from outside the class',
  R28: 'Using bad data type as step value',
  R29: 'Using bad data type in for loop',
  R30: 'Parent class name is identical to child class name',
  R31: 'Trying to destroy the object using the self reference',
  R32: 'The CALL command expect a variable contains string',
  R33: 'Bad decimals number (correct range >= 0 and <= 90)',
  R34: 'Variable is required for the assignment operation',
  R35: "Can't create/open the file",
  R36: "The column number is not correct! It's greater than the number of columns in the list",
  R37: 'Sorry, The command is not supported in this context',
  R39: 'Error occurred creating unique filename.',
  R40: 'Numeric underflow',
  R41: 'Invalid numeric string',
  R42: 'Error in eval() function',
  R43: 'The variable contains a protected value',
  R44: 'Maximum nested Eval()',
  R45: 'Variable is not a list',
  R47: 'The function is not supported in this platform',
  R48: 'Assertion Failed!',
  R50: 'Object does not support operator overloading',
  R51: 'Value Error',
  R52: 'Using Return inside function parameters is not allowed',
  R53: 'Function redefinition, function is already defined!',
  R54: 'Object attribute redefinition, attribute is already defined!',
  E2: 'Out of Memory',
} as const;

export type ErrorCode = keyof typeof MESSAGES;

/** A call that an error has ended. */
export interface Frame {
  /** `function f`, or `method c.m` with its class; empty for code outside any function. */
  routine: string;
  /** The line that was running. */
  line: number;
  file?: string;
}

/** An error that a Ring program can catch. It is no `Error`, whose stack trace is slow to take. */
export class RingError {
  /** The innermost first. */
  readonly frames: Frame[] = [];
  /** The innermost braces had no `braceError` for it, and outer ones are not asked. */
  isPastBraces = false;

  /**
   * @param message a byte string, as `cCatchError` holds it
   * @param builtIn the built-in function that raised it
   */
  constructor(
    readonly message: string,
    public builtIn?: string,
    readonly cause?: unknown,
  ) {}
}

export function messageOf(code: ErrorCode, name?: string): string {
  return `Error (${code}) : ${MESSAGES[code]}${name === undefined ? '' : `: ${name}`}`;
}

/** @param name what the message is about, such as the variable of R24 */
export function fail(code: ErrorCode, name?: string): never {
  throw new RingError(messageOf(code, name));
}

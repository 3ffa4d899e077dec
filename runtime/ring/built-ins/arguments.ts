// How a built-in function checks its arguments. Each passes its own name, for the call trace.
import { messageOf, RingError } from '../errors.js';
import { List } from '../list.js';
import { RingObject } from '../object.js';
import type { Value } from '../value.js';

export const BAD_TYPE = 'Bad parameter type!';
export const BAD_COUNT = 'Bad parameters count!';
export const BAD_VALUE = 'Bad parameter value!';
export const BAD_RANGE = 'Bad parameters value, error in range!';
export const BAD_LENGTH = 'Bad parameters value, error in length!';
export const NULL_POINTER = 'Error in parameter, NULL pointer!';
export const EXPECTS_ONE = 'Bad parameters count, the function expect one parameter';
export const EXPECTS_TWO = 'Bad parameters count, the function expect two parameters';
export const EXPECTS_THREE = 'Bad parameters count, the function expect three parameters';

export function complain(builtIn: string, message: string): never {
  throw new RingError(message, builtIn);
}

export function numberArgument(builtIn: string, value: Value | undefined): number {
  return typeof value === 'number' ? value : complain(builtIn, BAD_TYPE);
}

export function stringArgument(builtIn: string, value: Value | undefined): string {
  return typeof value === 'string' ? value : complain(builtIn, BAD_TYPE);
}

export function listArgument(builtIn: string, value: Value | undefined): List {
  return value instanceof List ? value : refuseAsList(builtIn, value);
}

function refuseAsList(builtIn: string, value: Value | undefined): never {
  return complain(builtIn, value instanceof RingObject ? messageOf('R45') : BAD_TYPE);
}

import { Fault } from '../host/faults.js';

export type WordFunction = (...args: number[]) => number;

/** Above every memory, so that a function's value is no data address. */
const FIRST_FUNCTION = 0x3ff00000;

/** The functions that a program uses as values. */
export class FunctionTable {
  private readonly functions: WordFunction[] = [];

  add(callee: WordFunction): number {
    return FIRST_FUNCTION + this.functions.push(callee) - 1;
  }

  at(value: number): WordFunction {
    return this.functions[value - FIRST_FUNCTION] ?? notAFunction(value);
  }
}

function notAFunction(value: number): never {
  throw new Fault(`call of ${value}, which is not a function`);
}

// Each sub's code has an `invoke` function of its own. Where V8 inlines that, it knows the body and
// the conversions, and a call through a PMC costs little more than a plain call.
import type { Outcome } from '../calls/tail-calls.js';
import type { Argument, Results } from '../calls/values.js';
import type { Code } from './code.js';
import type { Sub } from './sub.js';

export type Invoker = (this: Sub, ...args: Argument[]) => Results;

const MOST_PARAMETERS = 3;

export function invokeInGeneral(this: Sub, ...args: Argument[]): Results {
  return this.invokeWith(args);
}

export function invokerOf(code: Code): Invoker {
  const { arity, returns, converters } = code;
  if (arity < 0 || arity > MOST_PARAMETERS || returns !== undefined) return invokeInGeneral;
  const body = code.body as (this: Sub, ...args: unknown[]) => Outcome;
  const [first, second, third] = converters;
  return function (...args) {
    if (args.length !== arity) return this.invokeWith(args);
    this.machine.descend();
    if (arity === 0) return this.leave(body.call(this));
    if (arity === 1) return this.leave(body.call(this, first(args[0])));
    if (arity === 2) return this.leave(body.call(this, first(args[0]), second(args[1])));
    return this.leave(body.call(this, first(args[0]), second(args[1]), third(args[2])));
  };
}

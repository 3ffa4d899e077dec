import { fail } from '../errors.js';
import type { Int } from '../numbers/int.js';
import { type BuiltinMethod, method } from '../pmc/builtin-method.js';
import type { Pmc } from '../pmc/pmc.js';
import { boxNumber } from './scalar.js';

function mathMethod(compute: (x: number) => number): BuiltinMethod {
  return method('', 'P', (self) => boxNumber(compute(self.getNumber())));
}

export const floatMethods = {
  acos: mathMethod(Math.acos),
  asec: mathMethod((x) => Math.acos(1 / x)),
  asin: mathMethod(Math.asin),
  atan: mathMethod(Math.atan),
  atan2: method('P', 'P', (y, x: Pmc) => boxNumber(Math.atan2(y.getNumber(), x.getNumber()))),
  cos: mathMethod(Math.cos),
  cosh: mathMethod(Math.cosh),
  exp: mathMethod(Math.exp),
  ln: mathMethod(Math.log),
  log10: mathMethod(Math.log10),
  log2: mathMethod((x) => Math.log(x) / Math.LN2),
  sec: mathMethod((x) => 1 / Math.cos(x)),
  sech: mathMethod((x) => 1 / Math.cosh(x)),
  sin: mathMethod(Math.sin),
  sinh: mathMethod(Math.sinh),
  sqrt: mathMethod(Math.sqrt),
  tan: mathMethod(Math.tan),
  tanh: mathMethod(Math.tanh),
};

/** Applies a method of Float to any PMC that has a number, unless its type has its own. */
export function applyFloatMethod(name: keyof typeof floatMethods, self: Pmc, ...args: Pmc[]): Pmc {
  const { call } = self.builtin().type.methods?.[name] ?? floatMethods[name];
  return call(self, ...(args as never[])) as Pmc;
}

export const integerMethods = {
  get_as_base: method('I', 'S', (self, radix: Int) => {
    if (radix < 2 || radix > 36) fail('E_RuntimeError', 'get_as_base: base out of bounds');
    return self.getInteger().toString(Number(radix));
  }),
};

export const bigIntMethods = {
  /** Programs ask for the version of GMP, to learn whether BigInt works. */
  version: method('', 'S', () => '6.2.1'),
};

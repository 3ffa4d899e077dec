import type { BuiltinMethod } from '../pmc/builtin-method.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { type Argument, asInt, asNum, asPmc, asStr, NativeFloat, type Results } from './values.js';

export const NCIType: PmcType = {
  name: 'NCI',
  id: 26,
  create: () => nativeSub('', { parameters: '', result: '', call: () => undefined }),
};

const READERS = { I: asInt, N: asNum, S: asStr, P: asPmc };

class NativeSub extends Pmc {
  readonly type = NCIType;

  constructor(
    readonly name: string,
    private readonly method: BuiltinMethod,
  ) {
    super();
  }

  override invoke(self: Argument, ...args: Argument[]): Results {
    const { parameters, result, call } = this.method;
    const values = (parameters.match(/\*|\w\??/g) ?? []).map((parameter, index) => {
      if (parameter === '*') return args.slice(index);
      if (index >= args.length && parameter.endsWith('?')) return undefined;
      return READERS[parameter[0] as keyof typeof READERS](args[index]);
    });
    const value = call(asPmc(self), ...(values as never[]));
    if (result === 'N') return new NativeFloat(value as number);
    if (result === 'B') return value ? 1 : 0;
    return result === '' ? undefined : (value as Results);
  }
}

/** A built-in method as a PMC that can be called. */
export function nativeSub(name: string, method: BuiltinMethod): Pmc {
  return new NativeSub(name, method);
}

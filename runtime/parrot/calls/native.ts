// Subs that are written in JavaScript: the methods of built-in types, and the host's imports.
import type { BuiltinMethod } from '../pmc/builtin-method.js';
import { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import type { Str } from '../strings/str.js';
import { checkCount } from './counts.js';
import { type Argument, asPmc, converterTo, NativeFloat, type Results } from './values.js';

export const NCIType: PmcType = { name: 'NCI', id: 26, create: () => new NativeSub('') };

export class NativeSub extends Pmc {
  readonly type = NCIType;

  constructor(
    private readonly name: string,
    private readonly run?: (args: Argument[]) => Results,
  ) {
    super();
  }

  override invoke(...args: Argument[]): Results {
    return this.run ? this.run(args) : this.lacks('invoke');
  }

  override isDefined(): boolean {
    return this.run !== undefined;
  }

  override getBool(): boolean {
    return this.isDefined();
  }

  override getString(): Str {
    return this.name;
  }

  override clone(): Pmc {
    return new NativeSub(this.name, this.run);
  }
}

export function nativeSub(name: string, { parameters, result, call }: BuiltinMethod): Pmc {
  const converters = [...parameters.replace(/[?*]/g, '')].map(converterTo);
  const least = parameters.replace(/.\?|\*/g, '').length;
  const takesRest = parameters.endsWith('*');
  return new NativeSub(name, (args) => {
    // As in Parrot, a built-in method ignores arguments that it has no use for.
    if (args.length <= least) checkCount(args.length, least + 1, converters.length + 1, 'params');
    const values: unknown[] = [];
    for (let index = 0; index < converters.length; index++) {
      const arg = args[index + 1];
      values.push(arg === undefined && index >= least ? undefined : converters[index](arg));
    }
    if (takesRest) values.push(args.slice(converters.length + 1));
    const value = call(asPmc(args[0]), ...(values as never[]));
    if (result === 'N') return new NativeFloat(value as number);
    if (result === 'B') return value ? 1 : 0;
    return result === '' ? undefined : (value as Results);
  });
}

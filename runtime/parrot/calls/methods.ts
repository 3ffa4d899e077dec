import { symbols } from '../namespaces/namespace.js';
import { isPlainLookUp, requireMethod } from '../objects/methods.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';

/** Finds the method of one name. It knows two types at once, and any others by one look-up. */
export class MethodCache {
  private readonly symbols = symbols();
  private version = -1;
  private readonly methods = new Map<PmcType, Pmc>();
  private firstType: PmcType | undefined = undefined;
  private firstMethod = NULL;
  private secondType: PmcType | undefined = undefined;
  private secondMethod = NULL;

  constructor(private readonly name: string) {}

  of(invocant: Pmc): Pmc {
    if (this.version !== this.symbols.version) this.forget();
    const { type } = invocant;
    if (type === this.firstType) return this.firstMethod;
    if (type === this.secondType) return this.secondMethod;
    return this.methods.get(type) ?? this.find(invocant);
  }

  private forget(): void {
    this.version = this.symbols.version;
    this.methods.clear();
    this.firstType = this.secondType = undefined;
  }

  private find(invocant: Pmc): Pmc {
    const { type } = invocant;
    const method = requireMethod(invocant, this.name);
    if (!isPlainLookUp(invocant)) return method;
    this.methods.set(type, method);
    [this.secondType, this.secondMethod] = [this.firstType, this.firstMethod];
    [this.firstType, this.firstMethod] = [type, method];
    return method;
  }
}

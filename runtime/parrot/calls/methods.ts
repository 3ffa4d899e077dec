// A call site's memory of the methods that it has found.
import { symbols } from '../namespaces/namespace.js';
import { isPlainLookUp, requireMethod } from '../objects/methods.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';

/** Finds the method of one name. It knows the last type at once, and the others by one look-up. */
export class MethodCache {
  private readonly symbols = symbols();
  private version = -1;
  private readonly methods = new Map<PmcType, Pmc>();
  private lastType: PmcType | undefined = undefined;
  private lastMethod: Pmc | undefined = undefined;

  constructor(private readonly name: string) {}

  of(invocant: Pmc): Pmc {
    const isKnown = invocant.type === this.lastType && this.version === this.symbols.version;
    return isKnown ? (this.lastMethod as Pmc) : this.find(invocant);
  }

  private find(invocant: Pmc): Pmc {
    const { type } = invocant;
    if (this.version !== this.symbols.version) {
      this.version = this.symbols.version;
      this.methods.clear();
      this.lastType = undefined;
    }
    let method = this.methods.get(type);
    if (!method) {
      method = requireMethod(invocant, this.name);
      if (!isPlainLookUp(invocant)) return method;
      this.methods.set(type, method);
    }
    this.lastType = type;
    return (this.lastMethod = method);
  }
}

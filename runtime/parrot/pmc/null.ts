import { fail } from '../errors.js';
import { Pmc } from './pmc.js';
import type { PmcType } from './type.js';

export const NullType: PmcType = { name: 'Null', id: 1, create: () => NULL };

class NullPmc extends Pmc {
  readonly type = NullType;

  override lacks(operation: string): never {
    return fail('NULL_REG_ACCESS', `Null PMC access in ${operation}()`);
  }

  override typeName(): never {
    return this.lacks('name');
  }

  override isa(): never {
    return this.lacks('isa');
  }

  override does(): boolean {
    return false;
  }

  override isDefined(): boolean {
    return false;
  }

  override existsKeyed(): boolean {
    return false;
  }

  override definedKeyed(): boolean {
    return false;
  }

  override assignPmc(): never {
    return this.lacks('assign_pmc');
  }
}

/** What a P register starts with. */
export const NULL: Pmc = new NullPmc();

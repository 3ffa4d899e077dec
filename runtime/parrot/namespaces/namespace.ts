import { perInstance } from '../../host/host.js';
import { Hash, HashType } from '../aggregates/hash.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';

export const NameSpaceType: PmcType = {
  name: 'NameSpace',
  id: 62,
  parent: HashType,
  create: () => new NameSpace(''),
};

export const symbols = perInstance(() => ({ version: 0 }));
export const rootNamespace = perInstance(() => new NameSpace(''));

export function parrotNamespace(): NameSpace {
  return rootNamespace().makeChild('parrot');
}

export class NameSpace extends Hash {
  class: Pmc | undefined;
  private readonly children = new Map<string, NameSpace>();

  constructor(
    readonly name: string,
    readonly parent?: NameSpace,
  ) {
    super(NameSpaceType);
  }

  child(name: string): NameSpace | undefined {
    return this.children.get(name);
  }

  makeChild(name: string): NameSpace {
    const child = this.child(name) ?? new NameSpace(name, this);
    this.children.set(name, child);
    return child;
  }

  find(path: readonly string[]): NameSpace | undefined {
    return path.reduce<NameSpace | undefined>((namespace, name) => namespace?.child(name), this);
  }

  make(path: readonly string[]): NameSpace {
    return path.reduce<NameSpace>((namespace, name) => namespace.makeChild(name), this);
  }

  global(name: string): Pmc | undefined {
    return this.lookup(name);
  }

  setGlobal(name: string, value: Pmc): void {
    this.store(name, value);
    symbols().version++;
  }

  vtableOverride(slot: string): Pmc | undefined {
    return this.global(`__${slot}`);
  }

  path(): string[] {
    return this.parent ? [...this.parent.path(), this.name] : [];
  }
}

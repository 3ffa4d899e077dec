import { perInstance } from '../../host/host.js';
import { isCallable } from '../calls/callable.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import { NameSpace, symbols } from './namespace.js';

/** The types that have been stored in a global, and are neither subs nor namespaces. */
const plainTypes = perInstance(() => new Set<PmcType>());

/** The place of one name in one namespace. It never moves, so compiled code holds on to it. */
export class Cell {
  /** What `get_global` gives: the global, or else the namespace, or else null. */
  value: Pmc = NULL;
  child: NameSpace | undefined = undefined;
  hasGlobal = false;
  /** The type of the global, if that is plain. Storing another plain one changes no method. */
  private plainType: PmcType | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly owner: NameSpace,
  ) {}

  set(value: Pmc): void {
    const { type } = value;
    if (type === this.plainType || (this.plainType && plainTypes().has(type))) this.value = value;
    else this.replace(value);
  }

  private replace(value: Pmc): void {
    if (value instanceof NameSpace) return this.owner.adopt(this.name, value);
    if (isCallable(value) || isCallable(this.value)) symbols().version++;
    this.plainType = isCallable(value) ? undefined : value.type;
    if (this.plainType) plainTypes().add(this.plainType);
    this.owner.list(this);
    this.hasGlobal = true;
    this.value = value;
  }

  clear(): void {
    symbols().version++;
    this.value = NULL;
    this.hasGlobal = false;
    this.child = this.plainType = undefined;
  }
}

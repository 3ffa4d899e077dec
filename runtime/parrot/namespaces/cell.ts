import { noteKept } from '../../host/heap.js';
import { NULL } from '../pmc/null.js';
import type { Pmc } from '../pmc/pmc.js';
import { NameSpace, NameSpaceType, symbols } from './namespace.js';

/** The place of one name in one namespace. It never moves, so compiled code holds on to it. */
export class Cell {
  /** What `get_global` gives: the global, or else the namespace, or else null. */
  value: Pmc = NULL;
  child: NameSpace | undefined = undefined;
  hasGlobal = false;
  /** Whether a method was sought here, so that a cache may rest on what was found, or not found. */
  isWatched = false;

  constructor(
    readonly name: string,
    private readonly owner: NameSpace,
  ) {
    noteKept(name);
  }

  set(value: Pmc): void {
    if (this.hasGlobal && !this.isWatched && value.type !== NameSpaceType) this.value = value;
    else this.replace(value);
  }

  private replace(value: Pmc): void {
    if (value instanceof NameSpace) return this.owner.adopt(this.name, value);
    if (this.isWatched) symbols().version++;
    this.owner.list(this);
    this.hasGlobal = true;
    this.value = value;
  }

  clear(): void {
    symbols().version++;
    this.value = NULL;
    this.hasGlobal = false;
    this.child = undefined;
  }
}

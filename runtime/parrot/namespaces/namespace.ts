// The tree of namespaces. One name may stand both for a global and for a nested namespace.
import { perInstance } from '../../host/host.js';
import { HashType } from '../aggregates/hash.js';
import { PmcIterator } from '../aggregates/iterator.js';
import { keyText, nextKey } from '../aggregates/key.js';
import { currentMachine } from '../machine.js';
import { KeyedPmc } from '../pmc/keyed.js';
import { NULL } from '../pmc/null.js';
import type { KeyOperand, KeyTable, Pmc } from '../pmc/pmc.js';
import type { PmcType } from '../pmc/type.js';
import type { Str } from '../strings/str.js';
import { Cell } from './cell.js';
import { namespaceMethods } from './namespace-methods.js';

/** The language of code that has no `.HLL`. */
export const DEFAULT_HLL = 'parrot';

/** The version goes up whenever a method might change, which outdates every cache of methods. */
export const symbols = perInstance(() => ({ version: 0 }));

export const rootNamespace = perInstance(() => new NameSpace());

/** The root of the default language. */
export function parrotNamespace(): NameSpace {
  return rootNamespace().makeChild(DEFAULT_HLL);
}

/** The root of the language that a namespace belongs to. */
export function languageRoot(namespace: NameSpace): NameSpace {
  let root = namespace;
  while (root.parent?.parent) root = root.parent;
  return root;
}

/** That of the innermost sub with a frame. A sub that makes a PMC that asks for it has one. */
export function runningNamespace(): NameSpace {
  return currentMachine().frame?.sub?.namespace ?? parrotNamespace();
}

/** Makes the namespace at a path from the root. */
export function namespaceAt(...path: string[]): NameSpace {
  return rootNamespace().make(path);
}

export const NameSpaceType: PmcType = {
  name: 'NameSpace',
  id: 62,
  parent: HashType,
  does: ['hash'],
  get methods() {
    return namespaceMethods();
  },
  create: () => new NameSpace(),
};

export class NameSpace extends KeyedPmc implements KeyTable {
  readonly type = NameSpaceType;
  name = '';
  parent: NameSpace | undefined = undefined;
  /** Its class or role, in the newer object system. */
  class: Pmc | undefined = undefined;
  private readonly cells = new Map<string, Cell>();
  /** The cells that have been set, in that order. */
  private readonly slots: Cell[] = [];
  private readonly listed = new Set<Cell>();
  private readonly overrides = new Map<string, Pmc>();
  /** Whether a cache may rest on some name having no cell here. */
  private hasMissedMethod = false;

  cell(name: string): Cell {
    return this.cells.get(name) ?? this.addCell(name);
  }

  private addCell(name: string): Cell {
    const cell = new Cell(name, this);
    this.cells.set(name, cell);
    if (this.hasMissedMethod) symbols().version++;
    this.hasMissedMethod = false;
    return cell;
  }

  /** Gives a cell its place in the order of iteration. */
  list(cell: Cell): void {
    if (this.listed.has(cell)) return;
    this.listed.add(cell);
    this.slots.push(cell);
  }

  /** A global or a namespace. */
  lookup(name: string): Pmc {
    return this.cells.get(name)?.value ?? NULL;
  }

  global(name: string): Pmc | undefined {
    const cell = this.cells.get(name);
    return cell?.hasGlobal && cell.value !== NULL ? cell.value : undefined;
  }

  /** A global that is sought as a method. From now on, a change to it outdates the caches. */
  method(name: string): Pmc | undefined {
    const cell = this.cells.get(name);
    if (cell) cell.isWatched = true;
    else this.hasMissedMethod = true;
    return this.global(name);
  }

  setGlobal(name: string, value: Pmc): void {
    this.cell(name).set(value);
  }

  child(name: string): NameSpace | undefined {
    return this.cells.get(name)?.child;
  }

  adopt(name: string, child: NameSpace): void {
    const cell = this.cell(name);
    this.list(cell);
    cell.child = child;
    if (!cell.hasGlobal) cell.value = child;
    child.name = name;
    child.parent = this;
    // It may bear the name of a built-in type, and so add methods to that.
    symbols().version++;
  }

  makeChild(name: string): NameSpace {
    if (!this.child(name)) this.adopt(name, new NameSpace());
    return this.child(name) as NameSpace;
  }

  find(path: readonly string[]): NameSpace | undefined {
    return path.reduce<NameSpace | undefined>((outer, name) => outer?.child(name), this);
  }

  make(path: readonly string[]): NameSpace {
    return path.reduce<NameSpace>((outer, name) => outer.makeChild(name), this);
  }

  /** From the root, so that the language comes first. */
  path(): string[] {
    return this.parent ? [...this.parent.path(), this.name] : [];
  }

  override(operation: string, sub: Pmc): void {
    this.overrides.set(operation, sub);
    symbols().version++;
  }

  /** @param operation such as `get_string` */
  vtableOverride(operation: string): Pmc | undefined {
    return this.overrides.get(operation) ?? this.method(`__${operation}`);
  }

  protected fetch(key: KeyOperand): Pmc | undefined {
    const name = keyText(key);
    return this.child(name) ?? this.global(name);
  }

  protected put(key: KeyOperand, value: Pmc): void {
    this.setGlobal(keyText(key), value);
  }

  protected override discard(key: KeyOperand): void {
    this.cells.get(keyText(key))?.clear();
  }

  override setPmcKeyed(key: KeyOperand, value: Pmc): void {
    if (nextKey(key)) this.makeChild(keyText(key));
    super.setPmcKeyed(key, value);
  }

  nextSlot(from: number): number {
    const { slots } = this;
    let slot = from;
    while (slot < slots.length && !slots[slot].hasGlobal && !slots[slot].child) slot++;
    return slot < slots.length ? slot : -1;
  }

  keyAt(slot: number): Str {
    return this.slots[slot].name;
  }

  override keyTable(): KeyTable {
    return this;
  }

  override elements(): number {
    return this.slots.filter(({ hasGlobal, child }) => hasGlobal || child).length;
  }

  override getIterator(): Pmc {
    const iterator = new PmcIterator(this);
    iterator.restart(true);
    return iterator;
  }

  override clone(): Pmc {
    const copy = new NameSpace();
    for (const { name, value, hasGlobal } of this.slots) if (hasGlobal) copy.setGlobal(name, value);
    return copy;
  }

  override getString(): Str {
    return this.name;
  }
}

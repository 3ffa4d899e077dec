// Matches values with parameters or results that have flags.
import { hashOf } from '../aggregates/hash.js';
import { pmcArrayOf } from '../aggregates/pmc-array.js';
import { fail } from '../errors.js';
import { checkCount, checkNoNameAt, positionalCount, type Receiving } from './counts.js';
import {
  type Argument,
  asPmc,
  listOf,
  Named,
  type Results,
  unexpectedName,
  type Value,
} from './values.js';

export interface Slot {
  /** A `flag` says whether the slot before it was filled. The default is `required`. */
  kind?: 'optional' | 'flag' | 'slurpy' | 'slurpyNamed';
  name?: string;
}

/** One value for each slot; undefined where none was given. */
type Filling = (Value | undefined)[];

export class Signature {
  /** The slots that take one value each, in the order in which positional values fill them. */
  private readonly positional: number[] = [];
  private readonly byName = new Map<string, number>();
  private readonly slurpy: number;
  private readonly slurpyNamed: number;
  private readonly required: number;
  private readonly takesNames: boolean;

  constructor(
    private readonly slots: readonly Slot[],
    private readonly receiving: Receiving,
  ) {
    this.slurpy = slots.findIndex(({ kind }) => kind === 'slurpy');
    this.slurpyNamed = slots.findIndex(({ kind }) => kind === 'slurpyNamed');
    this.required = slots.filter(({ kind, name }) => !kind && name === undefined).length;
    slots.forEach(({ kind, name }, index) => {
      if (name !== undefined) this.byName.set(name, index);
      const takesOne = !kind || kind === 'optional';
      if (takesOne && (this.slurpy < 0 || index < this.slurpy)) this.positional.push(index);
    });
    this.takesNames = this.byName.size > 0 || this.slurpyNamed >= 0;
  }

  /** The slot that a positional value fills, or -1. */
  slotAt(position: number): number {
    return this.positional[position] ?? -1;
  }

  /** Whether named values could follow so many positional ones. */
  takesNamesAfter(count: number): boolean {
    return count >= this.required && this.takesNames;
  }

  /** How many values it takes to close every slot. A last one that is optional stays open. */
  private get room(): number {
    return this.slots.at(-1)?.kind === 'optional' ? Infinity : this.positional.length;
  }

  match(results: Results): Filling {
    const { slots, positional, slurpy } = this;
    const args = listOf(results);
    const count = positionalCount(args);
    if (!this.takesNames) checkNoNameAt(args, count, this.room);
    const taken = Math.min(count, positional.length);
    const takesAll = slurpy >= 0 || this.slurpyNamed >= 0;
    checkCount(takesAll ? taken : count, this.required, positional.length, this.receiving);

    const filling: Filling = new Array(slots.length);
    for (let index = 0; index < taken; index++) filling[positional[index]] = args[index] as Value;
    if (slurpy >= 0) {
      filling[slurpy] = pmcArrayOf(args.slice(taken, count).map((each) => asPmc(each)));
    }
    if (this.takesNames) this.matchNames(args, slurpy < 0 ? taken : count, filling);
    for (let index = 1; index < slots.length; index++) {
      if (slots[index].kind === 'flag') filling[index] = filling[index - 1] === undefined ? 0 : 1;
    }
    return filling;
  }

  private matchNames(args: Argument[], first: number, filling: Filling): void {
    const others = this.slurpyNamed < 0 ? undefined : hashOf([]);
    if (others) filling[this.slurpyNamed] = others;
    for (let index = first; index < args.length; index++) {
      const arg = args[index];
      if (!(arg instanceof Named)) {
        fail('E_Exception', `positional inside named args at position ${index + 1}`);
      }
      const slot = this.byName.get(arg.name);
      if (slot === undefined) (others ?? unexpectedName(arg)).store(arg.name, asPmc(arg.value));
      else if (filling[slot] === undefined) filling[slot] = arg.value;
      else fail('E_ValueError', `duplicate named argument - '${arg.name}' not expected`);
    }
    for (const [name, slot] of this.byName) {
      if (filling[slot] !== undefined || this.slots[slot].kind) continue;
      fail('E_ValueError', `too few arguments passed - missing required named arg '${name}'`);
    }
  }
}

export function parameterSignature(...slots: Slot[]): Signature {
  return new Signature(slots, 'params');
}

export function resultSignature(...slots: Slot[]): Signature {
  return new Signature(slots, 'results');
}

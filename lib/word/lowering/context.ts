import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type { Names } from '../../emit/names.js';
import type { Output } from '../../emit/program.js';
import type { RuntimeImports } from '../../emit/runtime-imports.js';
import type * as ir from '../ir.js';
import type { Usage } from '../passes/usage.js';

/** The names that the lowering itself needs, at the level of the instance. */
type Facility = 'memory' | 'mem' | 'load' | 'store' | 'functions' | 'sharedStack';

/** What the lowering of one program knows and has made so far. */
export class ProgramContext {
  readonly runtime: RuntimeImports<ir.WordRuntime>;
  readonly names: Names;
  /** Declarations of literals, to be written ahead of the function that uses them. */
  readonly pendingStatics: t.Statement[] = [];
  readonly relays = new Map<ir.Routine, string>();
  /** By the number of arguments: the function that makes such calls of values. */
  readonly dispatchers = new Map<number, { name: string; callees: ir.Routine[] }>();
  /** In the machine's unit. */
  staticSize = 0;
  private readonly facilities = new Map<Facility, t.Identifier>();

  constructor(
    readonly machine: ir.Machine,
    readonly usage: Usage,
    output: Output<ir.WordRuntime>,
  ) {
    this.runtime = output.runtime;
    this.names = output.names;
  }

  /** How much of the address space a word takes. */
  get wordSize(): number {
    return this.machine.addressing === 'byte' ? 4 : 1;
  }

  facility(name: Facility): t.Identifier {
    const known = this.facilities.get(name);
    if (known) return known;
    if (name === 'mem' || name === 'load' || name === 'store') this.facility('memory');
    const identifier = b.ownName(name);
    this.facilities.set(name, identifier);
    return identifier;
  }

  uses(name: Facility): boolean {
    return this.facilities.has(name);
  }

  /** The facilities are named last, so that the source's own names keep their spelling. */
  nameFacilities(): void {
    for (const [name, identifier] of this.facilities) {
      identifier.name = this.names.declareUnused(name);
    }
  }
}

/** What a function keeps in memory, and the names of its own machinery. */
export class Frame {
  size = 0;
  /** Named last, like the facilities. */
  readonly base = b.ownName('frame');
  readonly stack = b.ownName('stack');
  readonly depth = b.ownName('depth');
  readonly arguments = b.ownName('args_at');

  constructor(
    readonly routine: ir.Routine,
    readonly returnsWord: boolean,
  ) {}

  /** The address of more room in the frame. */
  reserve(size: number): t.Expression {
    const offset = this.size;
    this.size += size;
    return offset === 0 ? this.base : b.binary(this.base, '+', b.number(offset));
  }
}

export interface Context {
  program: ProgramContext;
  frame: Frame;
  names: Names;
}

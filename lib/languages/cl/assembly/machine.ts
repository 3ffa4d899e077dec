import type { Position } from '../../../source/source-set.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Context } from '../analysis/symbols.js';

const STACK_WORDS = 1 << 20;

/** The registers and the stack, as one assembly block sees them. */
export class Machine {
  /** Where SP stood when the block began; undefined for a block that never uses it. */
  private savedPointer?: ir.Variable;

  constructor(
    private readonly pos: Position,
    private readonly context: Context,
  ) {}

  register(name: string): ir.Variable {
    if (name === 'SP') this.savedPointer ??= w.variable('stackBase', this.pos, 'temporary');
    return this.global(name);
  }

  /** Its sign is the result of the last COMP or COMPZ. */
  get comparison(): ir.Variable {
    return this.global('comparison');
  }

  /** The lowest address of the stack, which all blocks share. */
  get stackFloor(): ir.Variable {
    return Object.assign(this.global('assemblyStack'), { storage: STACK_WORDS });
  }

  get stackBase(): ir.Variable {
    this.register('SP');
    return this.savedPointer as ir.Variable;
  }

  /** Gives the block an empty stack, below those of the blocks that are waiting in a CALL. */
  around(body: ir.Statement[]): ir.Statement[] {
    if (!this.savedPointer) return body;
    const pointer = this.global('SP');
    const start = w.binary(pointer, '||', w.plus(this.stackFloor, w.number(STACK_WORDS)));
    return [
      w.evaluate(this.pos, w.assign(this.savedPointer, w.assign(pointer, start))),
      ...body,
      w.evaluate(this.pos, w.assign(pointer, this.savedPointer)),
    ];
  }

  private global(name: string): ir.Variable {
    const { registers } = this.context;
    const variable = registers.get(name) ?? w.variable(name, this.pos, 'global');
    registers.set(name, variable);
    return variable;
  }
}

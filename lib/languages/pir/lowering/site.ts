// What an opcode may ask about the place where it stands.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { literalOf } from '../instructions.js';
import type { Operand } from '../ir.js';
import type { Base, Literal, Site } from '../opcodes/opcode.js';
import type { Context } from './context.js';
import { keyIn, type ParrotRuntime } from './program-context.js';

function pathOf(operand: Operand): string[] | undefined {
  const parts = (operand.kind === 'key' ? operand.parts : [operand]).map(literalOf);
  return parts.every((part) => typeof part === 'string') ? parts : undefined;
}

function pathTo(base: Base, { sub }: Context): string[] {
  if (base === 'root') return [];
  return base === 'hll' ? sub.namespace.slice(0, 1) : sub.namespace;
}

/** What a call by name, or `find_name`, finds. */
export function findName(name: string, context: Context): t.Expression {
  const { program, runtime, sub } = context;
  const global = program.hoist(keyIn(sub.namespace, 'name', name), `${name}Name`, () =>
    b.construct(runtime.use('GlobalName'), [
      program.namespace(pathTo('current', context)),
      program.namespace(pathTo('hll', context)),
      b.string(name),
    ]),
  );
  const lexical = context.lexical(name);
  return lexical ? b.method(global, 'behind', [lexical]) : b.member(global, 'value');
}

export class OpcodeSite implements Site {
  constructor(
    private readonly inputs: Operand[],
    private readonly context: Context,
  ) {}

  get runtime(): ParrotRuntime {
    return this.context.runtime;
  }

  get literals(): Literal[] {
    return this.inputs.map(literalOf);
  }

  get paths(): (string[] | undefined)[] {
    return this.inputs.map(pathOf);
  }

  namespace(): t.Expression {
    return this.context.program.namespace(pathTo('current', this.context));
  }

  hllNamespace(): t.Expression {
    return this.context.program.namespace(pathTo('hll', this.context));
  }

  cell(base: Base, name: string): t.Expression {
    return this.context.program.cell(pathTo(base, this.context), name);
  }

  findName(name: string): t.Expression {
    return findName(name, this.context);
  }

  frame(): t.Expression {
    return this.context.helper('frame');
  }

  get recovers(): boolean {
    const { frame } = this.context.plan;
    return frame === 'recovering' || frame === 'lasting';
  }

  pad(): t.Expression {
    return this.context.pad();
  }

  lexical(name: Literal): b.Target | undefined {
    return typeof name === 'string' ? this.context.lexical(name) : undefined;
  }

  localStack(name: string, entryType: t.TSType): t.Expression {
    return this.context.localStack(name, entryType);
  }

  hoist(name: string, value: t.Expression): t.Identifier {
    return this.context.program.hoist(value, name, () => value);
  }
}

// The variables of one sub's function.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Names } from '../../../emit/names.js';
import * as types from '../../../emit/type-builders.js';
import { registersIn } from '../instructions.js';
import type { Label, Register, Sub } from '../ir.js';
import type { SubPlan } from '../passes/plan.js';
import { subValue } from './definitions.js';
import type { ParrotRuntime, ProgramContext } from './program-context.js';

export class Context {
  readonly names: Names;
  readonly runtime: ParrotRuntime;
  readonly plan: SubPlan;
  /** Every register but the lexicals that are no parameters. */
  readonly locals = new Map<Register, string>();
  /** The declarations that lowering has found a need for. */
  readonly extras: t.Statement[] = [];
  private readonly helpers = new Map<string, string>();
  private readonly addresses = new Map<Label, number>();

  constructor(
    readonly sub: Sub,
    readonly program: ProgramContext,
  ) {
    this.names = program.names.child();
    this.runtime = program.runtime;
    this.plan = program.planOf(sub);
    for (const { register } of sub.params) this.declare(register);
    for (const register of registersIn(sub.code)) {
      if (!this.plan.lexicalNames.has(register)) this.declare(register);
    }
  }

  private declare(register: Register): void {
    if (this.locals.has(register)) return;
    this.locals.set(register, this.names.declare(register.name + suffixOf(register)));
  }

  /** A variable of the compiler's own. */
  helper(name: string): t.Identifier {
    if (!this.helpers.has(name)) this.helpers.set(name, this.names.declare(name));
    return b.id(this.helpers.get(name) as string);
  }

  localStack(name: string, entryType: t.TSType): t.Identifier {
    const isNew = !this.helpers.has(name);
    const stack = this.helper(name);
    if (isNew) {
      this.extras.push(b.constant(b.id(stack.name, types.arrayOf(entryType)), b.array([])));
    }
    return stack;
  }

  variable(register: Register): b.Target {
    const lexical = this.plan.lexicalNames.get(register);
    if (lexical !== undefined) return b.member(b.member(this.helper('pad'), 'vars'), lexical);
    const local = b.id(this.locals.get(register) as string);
    return register.isInCell ? b.index(local, b.number(0)) : local;
  }

  addressOf(label: Label): t.Expression {
    if (!this.addresses.has(label)) this.addresses.set(label, this.addresses.size + 1);
    return b.number(this.addresses.get(label) as number);
  }

  /** A closure is called as a method of its PMC, which holds what it has captured. */
  ownValue(): t.Expression {
    return this.sub.outer ? b.thisValue() : subValue(this.sub, this.program);
  }

  outerPad(): t.Expression | undefined {
    return this.sub.outer && b.member(b.thisValue(), 'outerPad');
  }

  /** The innermost lexicals in reach. */
  pad(): t.Expression {
    return this.plan.hasPad ? this.helper('pad') : (this.outerPad() ?? b.id('undefined'));
  }

  /** The variable of a name, in this sub or in one around it. */
  lexical(name: string): b.Target | undefined {
    const own = this.sub.lexicals.get(name);
    if (own) return this.variable(own);
    let pad = this.outerPad();
    for (let { outer } = this.sub; outer && pad; { outer } = outer) {
      const register = outer.lexicals.get(name);
      const held = register && this.program.planOf(outer).lexicalNames.get(register);
      if (held !== undefined) return b.member(b.member(pad, 'vars'), held);
      pad = b.member(pad, 'outer');
    }
    return undefined;
  }
}

/** A register may have a variable for each form. */
function suffixOf({ form, isInCell }: Register): string {
  if (isInCell) return '_cell';
  return form === 'bigint' ? '_64' : '';
}

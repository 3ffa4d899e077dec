import type { Reporter } from '../../../source/diagnostics.js';
import { alreadyDeclared, undeclared } from '../../../source/messages.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Identifier } from '../ast.js';

/** One of the four name spaces. */
export class NameSpace<Entity> {
  readonly entries = new Map<string, Entity>();

  constructor(
    private readonly what: string,
    private readonly report: Reporter,
    private readonly create: (name: Identifier) => Entity,
  ) {}

  declare(name: Identifier): Entity {
    if (this.entries.has(name.text)) {
      this.report.error(name.pos, alreadyDeclared(this.what, name.text));
    }
    const entity = this.create(name);
    this.entries.set(name.text, entity);
    return entity;
  }

  /** For an undeclared name, reports it and gives a stand-in with which analysis goes on. */
  resolve(name: Identifier): Entity {
    const entity = this.entries.get(name.text);
    if (!entity) this.report.error(name.pos, undeclared(this.what, name.text, this.entries.keys()));
    return entity ?? this.create(name);
  }
}

export class ProgramSymbols {
  readonly constants: NameSpace<ir.Constant>;
  readonly methods: NameSpace<ir.Routine>;
  /** IJVMA's base register, once an instruction needs it. */
  base?: ir.Variable;

  constructor(readonly report: Reporter) {
    this.constants = new NameSpace('constant', report, ({ text, pos }) => w.constant(text, pos, 0));
    this.methods = new NameSpace('method', report, ({ text, pos }) => w.routine(text, pos, true));
  }
}

export class MethodSymbols {
  readonly variables: NameSpace<ir.Variable>;
  readonly labels: NameSpace<ir.Label>;

  constructor(
    readonly program: ProgramSymbols,
    private readonly declaresOnUse: boolean,
  ) {
    this.variables = new NameSpace('variable', program.report, ({ text, pos }) =>
      w.variable(text, pos, 'local'),
    );
    this.labels = new NameSpace('label', program.report, ({ text }) => ({ name: text }));
  }

  variable(name: Identifier): ir.Variable {
    const isNew = this.declaresOnUse && !this.variables.entries.has(name.text);
    return isNew ? this.variables.declare(name) : this.variables.resolve(name);
  }

  /** A bare name is a variable, or else a constant. */
  value(name: Identifier): ir.Expression {
    const known =
      this.variables.entries.get(name.text) ?? this.program.constants.entries.get(name.text);
    return known ?? this.variable(name);
  }
}

// What the lowering of a whole program, or of the code of one `eval`, shares.
import type * as t from '@babel/types';
import type * as Runtime from '../../../../runtime/ring/index.js';
import * as b from '../../../emit/builders.js';
import type { Output } from '../../../emit/program.js';
import * as types from '../../../emit/type-builders.js';
import type { Compilation } from '../../../source/compilation.js';
import type { Analysis } from '../analyze.js';
import type { Named, Variable } from '../ir.js';
import { ANY, LIST, mayBe, NUMBER, OBJECT, POINTER, STRING, type Type } from '../types.js';

export type RuntimeName = keyof typeof Runtime;

export class ProgramContext {
  readonly runtime: Output<typeof Runtime>['runtime'];
  private readonly annotations: t.TSType[] = [];

  constructor(
    readonly analysis: Analysis,
    readonly output: Output<typeof Runtime>,
    readonly compilation: Compilation,
  ) {
    this.runtime = output.runtime;
  }

  name(named: Named, spelling: string, names = this.output.names): void {
    named.outputName = b.ownName(names.declare(spelling));
  }

  id(named: Named, type?: t.TSType): t.Identifier {
    const name = named.outputName as t.Identifier;
    return type ? b.id(name.name, type) : name;
  }

  annotation(type: Type): t.TSType {
    return (this.annotations[type] ??= this.spellType(type));
  }

  private spellType(type: Type): t.TSType {
    if (type === ANY) return this.runtime.type('Value');
    if (type === 0) return types.never;
    const kinds: [Type, () => t.TSType][] = [
      [NUMBER, () => types.number],
      [STRING, () => types.string],
      [LIST, () => this.runtime.type('List')],
      [OBJECT, () => this.runtime.type('RingObject')],
      [POINTER, () => this.runtime.type('Pointer')],
    ];
    return types.union(kinds.filter(([kind]) => mayBe(type, kind)).map(([, make]) => make()));
  }

  annotationOf(variable: Variable): t.TSType {
    const type = this.annotation(variable.scope.isReflected ? ANY : variable.type);
    return variable.isBuffered ? types.union([type, this.runtime.type('Letters')]) : type;
  }

  /** Tells TypeScript that a `Value` has the type that inference found. */
  narrow(value: t.Expression, type: Type): t.Expression {
    return type === ANY ? value : b.cast(value, this.annotation(type));
  }
}

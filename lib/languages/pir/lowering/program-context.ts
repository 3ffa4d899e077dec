// What all the subs of a program share while they are lowered: their names, and the constants that
// an instance makes once.
import type * as t from '@babel/types';
import { encodeText } from '../../../../runtime/host/text.js';
import type * as Runtime from '../../../../runtime/parrot/index.js';
import * as b from '../../../emit/builders.js';
import type { Names } from '../../../emit/names.js';
import type { Output } from '../../../emit/program.js';
import type { RuntimeImports } from '../../../emit/runtime-imports.js';
import type { Compilation } from '../../../source/compilation.js';
import { placeOfWork } from '../../../source/progress.js';
import { sharing } from '../../../structures/sharing.js';
import type { Sub } from '../ir.js';
import type { Plan, SubPlan } from '../passes/plan.js';

export type ParrotRuntime = RuntimeImports<typeof Runtime>;

/** A name as a byte string, which is how sources spell them. */
export function spellingOf(name: string): string {
  return /[^\0-\xff]/.test(name) ? encodeText(name) : name;
}

const pathText = sharing((path: string[]): string => JSON.stringify(path));

/** The key for hoisting something that belongs to a namespace. */
export function keyIn(path: string[], what: string, name = ''): string {
  return `${what} ${pathText(path)} ${name}`;
}

export class ProgramContext {
  readonly names: Names;
  readonly runtime: ParrotRuntime;
  /** Declarations, in an order in which each can be evaluated. */
  readonly constants: t.Statement[] = [];
  private readonly hoisted = new Map<unknown, t.Identifier>();
  private readonly functionNames = new Map<Sub, t.Identifier>();
  private readonly relayNames = new Map<Sub, string>();

  constructor(
    readonly plan: Plan,
    { names, runtime }: Output,
    private readonly compilation: Compilation,
  ) {
    this.names = names;
    this.runtime = runtime as ParrotRuntime;
    for (const sub of plan.subs.keys()) {
      this.functionNames.set(sub, b.ownName(names.declare(spellingOf(sub.name) || 'start')));
    }
  }

  planOf(sub: Sub): SubPlan {
    return this.plan.subs.get(sub) as SubPlan;
  }

  functionOf(sub: Sub): t.Identifier {
    return this.functionNames.get(sub) as t.Identifier;
  }

  relayOf(sub: Sub): t.Identifier {
    if (!this.relayNames.has(sub)) {
      this.relayNames.set(sub, this.names.declareUnused(`${this.functionOf(sub).name}$`));
    }
    return b.id(this.relayNames.get(sub) as string);
  }

  /** Declares a constant, unless one has been made for the same key. */
  hoist(key: unknown, name: string, make: () => t.Expression, type?: t.TSType): t.Identifier {
    const known = this.hoisted.get(key);
    if (known) return known;
    this.compilation.count('names', placeOfWork());
    const value = make();
    const declared = b.ownName(this.names.declareUnused(spellingOf(name)));
    this.hoisted.set(key, declared);
    this.constants.push(b.constant(type ? b.id(declared.name, type) : declared, value));
    return declared;
  }

  namespace(path: string[]): t.Expression {
    if (path.length === 0) return this.runtime.call('rootNamespace');
    return this.hoist(keyIn(path, 'namespace'), `${path.at(-1)}Namespace`, () =>
      this.runtime.call('namespaceAt', path.map(b.string)),
    );
  }

  cell(path: string[], name: string): t.Identifier {
    return this.hoist(keyIn(path, 'cell', name), `${name}Cell`, () =>
      b.method(this.namespace(path), 'cell', [b.string(name)]),
    );
  }

  machine(): t.Identifier {
    return this.hoist('machine', 'machine', () => this.runtime.call('currentMachine'));
  }
}

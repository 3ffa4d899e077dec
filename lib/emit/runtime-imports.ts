import type * as t from '@babel/types';
import { sharing } from '../structures/sharing.js';
import * as b from './builders.js';
import type { Names } from './names.js';
import * as types from './type-builders.js';

/** What a module can have besides the runtime's own exports. */
export const WHOLE_RUNTIME = 'wholeRuntime';
export const LOAD_COMPILER = 'loadCompiler';

/**
 * Records what generated code takes from its runtime, so that only that is linked.
 * `Runtime` is the type of the runtime's module, which makes a wrong name a type error.
 */
export class RuntimeImports<Runtime = Record<string, unknown>> {
  readonly values = new Map<string, t.Identifier>();
  readonly types = new Map<string, t.Identifier>();
  private readonly plainType = sharing((name: string) => types.named(shared(this.types, name)));

  use(name: keyof Runtime & string): t.Identifier {
    return shared(this.values, name);
  }

  call(name: keyof Runtime & string, args: b.Argument[] = []): t.CallExpression {
    return b.call(this.use(name), args);
  }

  type(name: string, params?: t.TSType[]): t.TSType {
    return params ? types.named(shared(this.types, name), params) : this.plainType(name);
  }

  /** An object with every export, for code that is compiled while the program runs. */
  whole(): t.Identifier {
    return shared(this.values, WHOLE_RUNTIME);
  }

  /** A function that returns the exports of the language's `embedded.ts`. */
  compiler(): t.Identifier {
    return shared(this.values, LOAD_COMPILER);
  }

  /** The source's names come first: an import that one of them hides is renamed. */
  yieldTo(names: Names): void {
    for (const [name, local] of [...this.values, ...this.types]) {
      local.name = name;
      while (names.isUsed(local.name)) local.name = `$${local.name}`;
    }
  }
}

/** Every use is the same node, so that one assignment renames them all. */
function shared(imports: Map<string, t.Identifier>, name: string): t.Identifier {
  let local = imports.get(name);
  if (!local) imports.set(name, (local = b.ownName(name)));
  return local;
}

import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import type { Names } from '../../../emit/names.js';
import type { Type } from '../types.js';
import type { ProgramContext } from './program-context.js';

interface Temporary {
  name: string;
  type: Type;
  pool: Temporary[];
}

/** The variables that a routine needs besides the source's. Each is free again after its statement. */
export class Temporaries {
  private readonly all: Temporary[] = [];
  private readonly taken: Temporary[] = [];
  private readonly pools = new Map<string, Temporary[]>();

  constructor(
    private readonly program: ProgramContext,
    private readonly names: Names,
  ) {}

  take(wanted: string, type: Type): t.Identifier {
    const key = `${wanted} ${type}`;
    const pool = this.pools.get(key) ?? [];
    this.pools.set(key, pool);
    let temporary = pool.pop();
    if (!temporary) this.all.push((temporary = { name: this.names.declare(wanted), type, pool }));
    this.taken.push(temporary);
    return b.id(temporary.name);
  }

  during<Result>(lower: () => Result): Result {
    const start = this.taken.length;
    const result = lower();
    while (this.taken.length > start) {
      const temporary = this.taken.pop() as Temporary;
      temporary.pool.push(temporary);
    }
    return result;
  }

  declarations(): t.Identifier[] {
    return this.all.map(({ name, type }) => b.id(name, this.program.annotation(type)));
  }
}

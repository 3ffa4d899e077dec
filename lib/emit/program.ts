// The contract between a language's lowering and the module that is made of it.
import type * as t from '@babel/types';
import type * as engine from '../../runtime/host/engine.js';
import { Names } from './names.js';
import { RuntimeImports } from './runtime-imports.js';

/** What a lowering writes with. */
export class Output<Runtime = Record<string, unknown>> {
  /** The scope of the function that creates an instance. */
  readonly names = new Names();
  readonly runtime = new RuntimeImports<Runtime>();
}

export interface Export {
  /** As the source spells it: a byte string. */
  name: string;
  /** A function that takes and returns JavaScript's own values. */
  value: t.Expression;
  /** Its type, as callers see it. Only TypeScript and declarations ask for it. */
  type(): t.TSType;
}

export interface LoweredProgram {
  /** Declares the program's state and functions. It runs once for each instance. */
  body: t.Statement[];
  /** The members of `ProgramBody` in runtime/host/execute.ts, except `exports`. */
  hooks: {
    main: t.Expression;
    setUp?: t.Expression;
    explain?: t.Expression;
    memory?: t.Expression;
  };
  exports: Export[];
  /** The type of the `memory` hook. */
  memoryType?: t.TSType;
  /** As a process, run on a thread with a deep stack. */
  needsThread?: boolean;
  /** What a program that loops calls first, to suit V8 to its kind of code. */
  tuning?: keyof typeof engine;
}

import type * as t from '@babel/types';
import type { Compilation } from '../source/compilation.js';
import * as b from './builders.js';
import { finish } from './finish.js';
import { withinOutputLimit } from './growth.js';
import { print } from './print/index.js';
import type { Output } from './program.js';

/**
 * Turns code that was compiled while a program runs (`eval`, `compreg`) into a function. Called
 * with the whole runtime, it runs the statements and gives what they return.
 */
export function compileFragment<Result>(
  statements: t.Statement[],
  { names, runtime }: Output,
  compilation: Compilation,
): (wholeRuntime: object) => Result {
  const body = b.block(statements);
  finish(body, body.body, names, compilation);
  runtime.yieldTo(names);
  const parameter = names.declareUnused('$runtime');
  const imports = [...runtime.values].map(([name, local]) =>
    b.constant(local, b.member(b.id(parameter), name)),
  );
  const code = `'use strict';\n${print([...imports, body], withinOutputLimit(compilation))}`;
  return new Function(parameter, code) as (wholeRuntime: object) => Result;
}

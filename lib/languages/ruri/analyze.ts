// Resolves a Ruri or IJVM program into the word IR.
import type { Compilation } from '../../source/compilation.js';
import { flatMap } from '../../structures/collections.js';
import * as w from '../../word/build.js';
import type * as ir from '../../word/ir.js';
import { analyzeStatement, declareLabels } from './analysis/statements.js';
import { MethodSymbols, ProgramSymbols } from './analysis/symbols.js';
import type { Method, Program } from './ast.js';

const MACHINE: ir.Machine = { addressing: 'word', truth: 1 };

function analyzeBody(method: Method, symbols: MethodSymbols): ir.Statement[] {
  for (const name of method.variables ?? []) symbols.variables.declare(name);
  declareLabels(method.body, symbols);
  const body = flatMap(method.body, (statement) => analyzeStatement(statement, symbols));
  const locals = [...symbols.variables.entries.values()].slice(method.parameters.length);
  const hasJumps = symbols.labels.entries.size > 0;
  return [
    ...locals.map((local) => w.declare(local)),
    ...(hasJumps ? [{ kind: 'jumps', pos: method.name.pos, body } as const] : body),
  ];
}

export function analyze(
  { constants, main, methods }: Program,
  { report }: Compilation,
): ir.WordProgram {
  const program = new ProgramSymbols(report);
  for (const { name, value } of constants) program.constants.declare(name).value = value;

  // Methods may be used in any order, so every signature comes before any body.
  const signatures = [main, ...methods].map((method) => {
    const routine =
      method === main
        ? w.routine('main', main.name.pos, false)
        : program.methods.declare(method.name);
    const symbols = new MethodSymbols(program, method.variables === null);
    routine.parameters = method.parameters.map((name) => symbols.variables.declare(name));
    return { method, routine, symbols };
  });
  for (const { method, routine, symbols } of signatures) {
    routine.body = analyzeBody(method, symbols);
  }

  const globals = [...program.constants.entries.values(), ...(program.base ? [program.base] : [])];
  const routines = signatures.map(({ routine }) => routine);
  const declarations = [...globals.map((each) => w.declare(each)), ...routines];
  return { machine: MACHINE, declarations, main: routines[0], initializers: [] };
}

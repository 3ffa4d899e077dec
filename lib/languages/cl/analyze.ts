// Resolves a CL program into the word IR.
import type { Compilation } from '../../source/compilation.js';
import { ignoringCase, Scope } from '../../source/scope.js';
import * as w from '../../word/build.js';
import type * as ir from '../../word/ir.js';
import { settle } from './analysis/constants.js';
import { constantFor, globalValue, storageOf } from './analysis/data.js';
import { analyzeBody } from './analysis/statements.js';
import { type Context, define, MACHINE, type Meaning } from './analysis/symbols.js';
import type { Declaration, Identifier, Program, Statement } from './ast.js';
import * as messages from './messages.js';

/** Finishes a declaration, once every global name is known. */
type Completion = () => ir.Declaration | ir.Routine;

function completeRoutine(
  routine: ir.Routine,
  parameters: Identifier[],
  body: Statement,
  outer: Context,
): ir.Routine {
  const context = { ...outer, scope: outer.scope.child() };
  routine.parameters = parameters.map(({ text, pos }) =>
    define(w.variable(text, pos, 'local'), context),
  );
  routine.body = analyzeBody(body, context);
  return routine;
}

function declareGlobal(declaration: Declaration, main: ir.Routine, context: Context): Completion[] {
  switch (declaration.kind) {
    case 'constants':
      return declaration.items.map(({ name, value }) => {
        const constant = define(constantFor(name, value), context);
        context.unsettled.set(constant, value);
        return () => {
          settle(constant, context);
          return w.declare(constant);
        };
      });
    case 'variables':
      return declaration.items.map((item) => {
        const variable = define(w.variable(item.name.text, item.name.pos, 'global'), context);
        return () => {
          variable.storage = storageOf(item, context);
          return w.declare(variable, item.value ? globalValue(item.value, context) : undefined);
        };
      });
    case 'function': {
      const { name, parameters, body } = declaration;
      const routine = define(w.routine(name.text, name.pos, true), context);
      return [() => completeRoutine(routine, parameters, body, context)];
    }
    case 'main':
      return [() => completeRoutine(main, [], declaration.body, context)];
  }
}

export function analyze({ declarations, pos }: Program, { report }: Compilation): ir.WordProgram {
  const [first, second] = declarations.filter(({ kind }) => kind === 'main');
  if (!first) report.error(pos, messages.NO_MAIN);
  if (second) report.error(second.pos, messages.SECOND_MAIN);

  const scope = new Scope<Meaning>(ignoringCase);
  const context: Context = {
    report,
    scope,
    globalScope: scope,
    unsettled: new Map(),
    registers: new Map(),
    isInLoop: false,
  };
  const main = w.routine('main', first?.pos ?? pos, false);
  const completions = declarations.flatMap((declaration) =>
    declareGlobal(declaration, main, context),
  );
  const completed = completions.map((complete) => complete());
  const registers = [...context.registers.values()].map((register) => w.declare(register));
  return { machine: MACHINE, declarations: [...registers, ...completed], main, initializers: [] };
}

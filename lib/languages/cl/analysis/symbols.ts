import type { Reporter } from '../../../source/diagnostics.js';
import { alreadyDeclared, undeclared } from '../../../source/messages.js';
import type { Scope } from '../../../source/scope.js';
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { Expression, Identifier } from '../ast.js';
import * as messages from '../messages.js';

export const MACHINE: ir.Machine = { addressing: 'word', truth: 1, contiguousArguments: true };

export type Meaning = ir.Variable | ir.Constant | ir.Routine;

/** Where analysis stands. */
export interface Context {
  report: Reporter;
  scope: Scope<Meaning>;
  globalScope: Scope<Meaning>;
  /** Global constants may come in any order, so each is worked out when it is first needed. */
  unsettled: Map<ir.Constant, Expression | 'inProgress'>;
  /** The assembly machine's registers, each made on first use. */
  registers: Map<string, ir.Variable>;
  isInLoop: boolean;
}

export function define<Defined extends Meaning>(
  meaning: Defined,
  { scope, report }: Context,
): Defined {
  if (scope.own(meaning.name)) report.error(meaning.pos, alreadyDeclared('name', meaning.name));
  scope.define(meaning.name, meaning);
  return meaning;
}

/** For an undeclared name, reports it and gives a stand-in with which analysis goes on. */
export function resolve({ text, pos }: Identifier, { scope, report }: Context): Meaning {
  const meaning = scope.find(text);
  if (!meaning) report.error(pos, undeclared('name', text, scope.names()));
  return meaning ?? w.variable(text, pos, 'temporary');
}

export function resolveVariable(name: Identifier, context: Context): ir.Variable {
  const meaning = resolve(name, context);
  if (meaning.kind === 'variable') return meaning;
  context.report.error(name.pos, messages.notAVariable(name.text, meaning.kind));
  return w.variable(name.text, name.pos, 'temporary');
}

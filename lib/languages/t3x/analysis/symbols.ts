import type { Compilation } from '../../../source/compilation.js';
import { alreadyDeclared, undeclared } from '../../../source/messages.js';
import type { Scope } from '../../../source/scope.js';
import type { Position } from '../../../source/source-set.js';
import type * as ir from '../../../word/ir.js';
import type { Dialect, Identifier, Reference } from '../ast.js';
import * as messages from '../messages.js';

export interface FunctionSymbol {
  kind: 'function';
  routine: ir.Routine;
  arity: number;
  isDefined: boolean;
  /** Where it is first called, or has its address taken. */
  firstUse?: Position;
}

export interface BuiltIn {
  kind: 'builtIn';
  name: ir.Intrinsic['name'];
  arity: number;
  takesMemory: boolean;
}

export interface ModuleSymbol {
  kind: 'module';
  members: Scope<Meaning>;
}

/** A bare number is a constant of the core module. */
export type Meaning =
  | ir.Variable
  | ir.Constant
  | { kind: 'number'; value: number }
  | FunctionSymbol
  | BuiltIn
  | ModuleSymbol;

/** Where analysis stands. */
export interface Context {
  compilation: Compilation;
  dialect: Dialect;
  scope: Scope<Meaning>;
  /** Modules have a name space of their own; only an alias is an ordinary name. */
  modules: Scope<ModuleSymbol>;
  /** The module being declared: all its members, and the public ones. */
  module?: { name: string; scope: Scope<Meaning>; symbol: ModuleSymbol };
  /** Of the built-in functions whose addresses the program takes. */
  wrappers: Map<BuiltIn, ir.Routine>;
  isInFunction: boolean;
  isInLoop: boolean;
}

/** T3X has no shadowing: a name may not be declared while the same name is visible. */
export function define(
  { text, pos }: Identifier,
  meaning: Meaning,
  context: Context,
  isPublic = false,
): void {
  if (context.scope.find(text)) {
    context.compilation.report.error(pos, alreadyDeclared('name', text));
  }
  context.scope.define(text, meaning);
  if (isPublic) context.module?.symbol.members.define(text, meaning);
}

function resolveMember(
  module: Identifier,
  name: Identifier,
  context: Context,
): Meaning | undefined {
  const { report } = context.compilation;
  const symbol = context.modules.find(module.text);
  if (!symbol) {
    report.error(module.pos, messages.unknownModule(module.text, context.modules.names()));
    return undefined;
  }
  const members = symbol === context.module?.symbol ? context.module.scope : symbol.members;
  const meaning = members.own(name.text);
  if (!meaning) {
    report.error(name.pos, messages.noSuchMember(module.text, name.text, members.names()));
  }
  return meaning;
}

/** Undefined, with an error reported, for an unknown name. */
export function resolve({ module, name }: Reference, context: Context): Meaning | undefined {
  if (module) return resolveMember(module, name, context);
  const meaning = context.scope.find(name.text);
  if (!meaning) {
    context.compilation.report.error(
      name.pos,
      undeclared('name', name.text, context.scope.names()),
    );
  }
  return meaning;
}

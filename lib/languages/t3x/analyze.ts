// Resolves a T3X program, and the modules that it uses, into the word IR.
import { type Compilation, folderOf } from '../../source/compilation.js';
import { alreadyDeclared } from '../../source/messages.js';
import { inFolder } from '../../source/paths.js';
import { workAt } from '../../source/progress.js';
import { checkQualifier } from '../../source/qualifiers.js';
import { ignoringCase, Scope } from '../../source/scope.js';
import * as w from '../../word/build.js';
import type * as ir from '../../word/ir.js';
import { constantValue, MACHINE } from './analysis/constants.js';
import { analyzeData, qualified } from './analysis/data.js';
import { analyzeBody } from './analysis/statements.js';
import {
  type Context,
  define,
  type FunctionSymbol,
  type Meaning,
  type ModuleSymbol,
} from './analysis/symbols.js';
import type { Declaration, FunctionDefinition, Identifier, Module, Program, Use } from './ast.js';
import { coreModule, globalScope } from './built-ins.js';
import * as messages from './messages.js';
import { parseModule } from './parse.js';

class Declarations {
  readonly analyzed: ir.WordProgram['declarations'] = [];
  readonly initializers: ir.Routine[] = [];
  readonly functions: FunctionSymbol[] = [];
  private readonly moduleFiles = new Map<string, ModuleSymbol>();

  add(declaration: Declaration, context: Context): void {
    workAt(declaration.pos);
    if ('isPublic' in declaration && !context.module) {
      context.compilation.report.error(declaration.pos, messages.PUBLIC_OUTSIDE_MODULE);
    }
    switch (declaration.kind) {
      case 'decl':
        for (const { name, arity } of declaration.items) {
          this.declareFunction(name, constantValue(arity, context), context);
        }
        break;
      case 'function':
        this.defineFunction(declaration, context);
        break;
      case 'module':
        this.defineModule(declaration, context);
        break;
      case 'use':
        this.use(declaration, context);
        break;
      default:
        for (const each of analyzeData(declaration, 'global', context)) this.analyzed.push(each);
    }
  }

  private declareFunction(name: Identifier, arity: number, context: Context): FunctionSymbol {
    const routine = w.routine(qualified(name, context), name.pos, false);
    const symbol: FunctionSymbol = { kind: 'function', routine, arity, isDefined: false };
    define(name, symbol, context);
    this.functions.push(symbol);
    return symbol;
  }

  private defineFunction(
    { name, parameters, body, isPublic = false }: FunctionDefinition,
    outer: Context,
  ): void {
    const declared = outer.scope.find(name.text);
    const isAwaited = declared?.kind === 'function' && !declared.isDefined;
    const symbol = isAwaited ? declared : this.declareFunction(name, parameters.length, outer);
    if (symbol.arity !== parameters.length) {
      outer.compilation.report.error(
        name.pos,
        messages.differsFromDecl(name.text, symbol.arity, parameters.length),
      );
    }
    symbol.isDefined = true;
    if (isPublic) outer.module?.symbol.members.define(name.text, symbol);

    const { routine } = symbol;
    const context = { ...outer, scope: outer.scope.child(), isInFunction: true };
    routine.name = qualified(name, outer);
    routine.pos = name.pos;
    routine.isExported = isPublic || !outer.module;
    routine.parameters = parameters.map((parameter) => {
      const variable = w.variable(parameter.text, parameter.pos, 'local');
      define(parameter, variable, context);
      return variable;
    });
    routine.body = analyzeBody(body, context);
    this.analyzed.push(routine);
  }

  private defineModule({ name, declarations, initializer }: Module, outer: Context): ModuleSymbol {
    checkQualifier('module', name.text, name.pos, outer.compilation.report);
    if (outer.modules.find(name.text)) {
      outer.compilation.report.error(name.pos, alreadyDeclared('module', name.text));
    }
    const symbol: ModuleSymbol = { kind: 'module', members: new Scope<Meaning>(ignoringCase) };
    outer.modules.define(name.text, symbol);
    const scope = outer.scope.child();
    const context = { ...outer, scope, module: { name: name.text, scope, symbol } };
    for (const declaration of declarations) this.add(declaration, context);
    if (initializer) {
      const routine = w.routine(`${name.text}_start`, initializer.pos, false);
      routine.body = analyzeBody(initializer, context);
      this.analyzed.push(routine);
      this.initializers.push(routine);
    }
    return symbol;
  }

  private use({ name, alias }: Use, context: Context): void {
    const symbol = context.modules.find(name.text) ?? this.load(name, context);
    if (!alias || context.modules.find(alias.text) === symbol) return;
    define(alias, symbol, context);
    context.modules.define(alias.text, symbol);
  }

  private load({ text, pos }: Identifier, context: Context): ModuleSymbol {
    const { compilation } = context;
    const fileName = `${text.toLowerCase()}.t`;
    if (fileName === 't3x.t') {
      const core = coreModule();
      context.modules.define(text, core);
      return core;
    }
    const home = folderOf(compilation.sources.files[0]);
    const file =
      compilation.findFile(
        fileName,
        [home, inFolder(home, 'library'), ...compilation.includePaths],
        pos,
      ) ?? compilation.report.fatal(pos, messages.moduleNotFound(fileName));
    const symbol =
      this.moduleFiles.get(fileName) ??
      compilation.include(file, pos, () =>
        this.defineModule(parseModule(file, compilation), context),
      );
    this.moduleFiles.set(fileName, symbol);
    return symbol;
  }
}

export function analyze(program: Program, compilation: Compilation): ir.WordProgram {
  const { dialect } = program;
  const modules = new Scope<ModuleSymbol>(ignoringCase);
  const context: Context = {
    compilation,
    dialect,
    scope: globalScope(dialect),
    modules,
    wrappers: new Map(),
    isInFunction: false,
    isInLoop: false,
  };
  const declarations = new Declarations();
  for (const declaration of program.declarations) declarations.add(declaration, context);

  const { analyzed, initializers, functions } = declarations;
  const main = w.routine('main', program.main.pos, false);
  main.body = [
    ...initializers.map((routine) => w.evaluate(main.pos, w.call(routine, []))),
    ...analyzeBody(program.main, context),
  ];
  for (const { routine, isDefined, firstUse } of functions) {
    const pos = firstUse ?? (dialect === '0' ? routine.pos : undefined);
    if (!isDefined && pos !== undefined) {
      compilation.report.error(pos, messages.neverDefined(routine.name));
    }
  }
  const wrappers = context.wrappers.values();
  return { machine: MACHINE, declarations: [...analyzed, main, ...wrappers], main, initializers };
}

// Cuts a bundled runtime into its top-level declarations, and finds what each refers to.
import { generate } from '@babel/generator';
import { parse } from '@babel/parser';
import traverseModule from '@babel/traverse';
import * as t from '@babel/types';
import { transformSync } from 'esbuild';

/** The names that lib/emit declares beside the runtime's. */
const TAKEN = ['createInstance', 'program', 'wholeRuntime', 'loadCompiler'];

function programPath(code) {
  let program;
  traverseModule.default(parse(code, { sourceType: 'module' }), {
    Program(path) {
      program = path;
      path.stop();
    },
  });
  return program;
}

/** Gives each export its exported name, which the bundler may have given to something private. */
function nameExports({ scope, node }) {
  const bindings = node.body
    .at(-1)
    .specifiers.map(({ local, exported }) => [exported.name, scope.getBinding(local.name)]);
  if (new Set(bindings.map(([, binding]) => binding)).size < bindings.length) {
    throw new Error('the runtime exports something under two names');
  }
  for (const name of TAKEN) if (scope.hasOwnBinding(name)) scope.rename(name);
  for (const [name, binding] of bindings) {
    if (binding.identifier.name === name) continue;
    const holders = [scope, ...binding.referencePaths.map((path) => path.scope)];
    for (const holder of holders) while (holder.getBinding(name)) holder.rename(name);
    scope.rename(binding.identifier.name, name);
  }
}

/**
 * At a module's top level V8 trusts only a `const` not to change: it checks a function declaration,
 * or one of the bundler's `var`s, again at every call. Functions go first, as hoisting had them.
 */
function makeConstant({ scope, node }) {
  const functions = node.body.filter((each) => t.isFunctionDeclaration(each));
  const others = node.body.filter((each) => !t.isFunctionDeclaration(each));
  for (const declaration of others.filter((each) => t.isVariableDeclaration(each))) {
    const names = Object.keys(t.getBindingIdentifiers(declaration));
    const isFixed = names.every((name) => scope.getBinding(name).constant);
    if (isFixed && declaration.declarations.every(({ init }) => init)) declaration.kind = 'const';
  }
  const constants = functions.map(({ id, params, body, generator }) => {
    const value = t.functionExpression(null, params, body, generator);
    return t.variableDeclaration('const', [t.variableDeclarator(id, value)]);
  });
  node.body = [...constants, ...others];
}

function normalize(code) {
  const program = programPath(code);
  nameExports(program);
  makeConstant(program);
  return transformSync(generate(program.node).code).code;
}

export function splitDeclarations(bundle) {
  const code = normalize(bundle);
  const program = programPath(code);
  const statements = program.node.body.slice(0, -1);
  const sourceOf = ({ start, end }) => code.slice(start, end);
  const stray = statements.find((statement) => !t.isDeclaration(statement));
  if (stray) throw new Error(`a runtime's top level may only declare, but has: ${sourceOf(stray)}`);

  const indexOf = (path) => path.find((ancestor) => ancestor.parentPath === program).key;
  const needs = statements.map(() => new Set());
  for (const binding of Object.values(program.scope.bindings)) {
    for (const use of [...binding.referencePaths, ...binding.constantViolations]) {
      needs[indexOf(use)]?.add(indexOf(binding.path));
    }
  }
  const exported = program.node.body.at(-1).specifiers.map(({ local }) => local.name);
  const declarationOf = (name) => indexOf(program.scope.getBinding(name).path);
  return {
    declarations: statements.map((each, index) => ({
      code: sourceOf(each),
      needs: [...needs[index]],
    })),
    exports: Object.fromEntries(exported.map((name) => [name, declarationOf(name)])),
  };
}

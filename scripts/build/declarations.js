// Cuts a bundled runtime into its top-level declarations, and finds what each refers to.
import { generate } from '@babel/generator';
import { parse } from '@babel/parser';
import traverseModule from '@babel/traverse';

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
function nameExports({ scope }, specifiers) {
  const bindings = specifiers.map(({ local, exported }) => [
    exported.name,
    scope.getBinding(local.name),
  ]);
  for (const name of TAKEN) if (scope.hasOwnBinding(name)) scope.rename(name);
  for (const [name, binding] of bindings) {
    if (binding.identifier.name === name) continue;
    if (bindings.filter(([, other]) => other === binding).length > 1) {
      throw new Error(`the runtime exports ${name} under two names`);
    }
    const holders = [scope, ...binding.referencePaths.map((path) => path.scope)];
    for (const holder of holders) while (holder.getBinding(name)) holder.rename(name);
    scope.rename(binding.identifier.name, name);
  }
}

function print(statement) {
  const { node, scope } = statement;
  const names = Object.keys(statement.getOuterBindingIdentifiers());
  if (names.length === 0) {
    throw new Error(`a runtime's top level may only declare, but has: ${generate(node).code}`);
  }
  // The bundler makes every variable a `var`, but V8 treats only a `const` as a constant.
  if (node.kind) {
    const isFixed = names.every((name) => scope.getBinding(name).constant);
    if (isFixed && node.declarations.every(({ init }) => init)) node.kind = 'const';
  }
  return generate(node, { shouldPrintComment: (text) => /__PURE__|[iI]gnore/.test(text) }).code;
}

export function splitDeclarations(code) {
  const program = programPath(code);
  const statements = program.get('body');
  const { specifiers } = statements.pop().node;
  const exportNames = specifiers.map(({ exported }) => exported.name);
  nameExports(program, specifiers);

  const indexOf = (path) => path.find((ancestor) => ancestor.parentPath === program).key;
  const needs = statements.map(() => new Set());
  for (const binding of Object.values(program.scope.bindings)) {
    for (const use of [...binding.referencePaths, ...binding.constantViolations]) {
      needs[indexOf(use)]?.add(indexOf(binding.path));
    }
  }
  const declarationOf = (name) => indexOf(program.scope.getBinding(name).path);
  return {
    declarations: statements.map((each, index) => ({
      code: print(each),
      needs: [...needs[index]],
    })),
    exports: Object.fromEntries(exportNames.map((name) => [name, declarationOf(name)])),
  };
}

// Cuts a bundled runtime into its top-level declarations, and finds what each refers to.
import { generate } from '@babel/generator';
import { parse } from '@babel/parser';
import traverseModule from '@babel/traverse';
import * as t from '@babel/types';
import { transformSync } from 'esbuild';
import { cutAtMembers, mentionsIn } from './members.js';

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

/** @param publicNames those that a program's users may call */
export function splitDeclarations(bundle, publicNames) {
  const code = normalize(bundle);
  const program = programPath(code);
  const statements = program.node.body.slice(0, -1);
  const sourceOf = ({ start, end }) => code.slice(start, end);
  const stray = statements.find((statement) => !t.isDeclaration(statement));
  if (stray) throw new Error(`a runtime's top level may only declare, but has: ${sourceOf(stray)}`);

  const pieces = [];
  const heads = [];
  for (const statement of statements) {
    const own = cutAtMembers(statement, code, publicNames).map((piece) => ({
      ...piece,
      needs: new Set(),
      mentions: new Set(),
    }));
    heads.push(pieces.length);
    // What needs a declaration needs its first piece, and that needs the others.
    own.slice(1).forEach((_, index) => own[0].needs.add(pieces.length + 1 + index));
    pieces.push(...own);
  }
  const pieceAt = ({ start }) => pieces.find(({ end }) => start < end);
  const headOf = ({ path }) => heads[path.find(({ parentPath }) => parentPath === program).key];

  for (const binding of Object.values(program.scope.bindings)) {
    for (const use of [...binding.referencePaths, ...binding.constantViolations]) {
      pieceAt(use.node)?.needs.add(headOf(binding));
    }
  }
  const members = new Set(pieces.flatMap(({ member }) => member ?? []));
  for (const mention of statements.flatMap(mentionsIn)) {
    if (members.has(mention.name)) pieceAt(mention).mentions.add(mention.name);
  }

  const exported = program.node.body.at(-1).specifiers.map(({ local }) => local.name);
  return {
    pieces: pieces.map((piece) => ({
      code: sourceOf(piece),
      member: piece.member,
      needs: [...piece.needs],
      mentions: [...piece.mentions],
    })),
    exports: Object.fromEntries(
      exported.map((name) => [name, headOf(program.scope.getBinding(name))]),
    ),
  };
}

// Gives a module its runtime: as imports, or as a copy of just the pieces that it reaches.
import type * as t from '@babel/types';
import type { LinkableRuntime } from './linkable.js';
import * as b from './builders.js';
import { print } from './print/index.js';
import { reachPieces } from './reach.js';
import { LOAD_COMPILER, type RuntimeImports, WHOLE_RUNTIME } from './runtime-imports.js';

function importFrom(
  source: string,
  specifiers: t.ImportDeclaration['specifiers'],
): t.ImportDeclaration[] {
  if (specifiers.length === 0) return [];
  return [{ type: 'ImportDeclaration', specifiers, source: b.string(source) }];
}

export function importRuntime(
  runtime: LinkableRuntime,
  imports: RuntimeImports,
  withTypes: boolean,
  resolve: (specifier: string) => string,
): t.ImportDeclaration[] {
  const values = new Map(imports.values);
  const [whole, compiler] = [values.get(WHOLE_RUNTIME), values.get(LOAD_COMPILER)];
  values.delete(WHOLE_RUNTIME);
  values.delete(LOAD_COMPILER);
  const types = withTypes ? [...imports.types].filter(([name]) => !values.has(name)) : [];
  const named = [...values, ...types]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, local]): t.ImportSpecifier => ({
      type: 'ImportSpecifier',
      imported: b.id(name),
      local,
      importKind: values.has(name) ? 'value' : 'type',
    }));
  const source = resolve(`pentaglot/runtime/${runtime.name}`);
  return [
    ...importFrom(source, named),
    ...importFrom(source, whole ? [{ type: 'ImportNamespaceSpecifier', local: whole }] : []),
    ...(compiler
      ? importFrom(resolve(`pentaglot/embedded/${runtime.name}`), [
          { type: 'ImportDefaultSpecifier', local: compiler },
        ])
      : []),
  ];
}

export function membersOf({ pieces }: LinkableRuntime): Set<string> {
  return new Set(pieces.flatMap(({ member }) => member ?? []));
}

/** @param mentions the names by which the program may use a member */
export function inlineRuntime(
  runtime: LinkableRuntime,
  { values }: RuntimeImports,
  mentions: Set<string>,
): string {
  const exported = Object.keys(runtime.exports);
  const isWhole = values.has(WHOLE_RUNTIME);
  const roots = exported.filter((name) => isWhole || values.has(name));
  // Code that is compiled while the program runs may use any member.
  const mentioned = isWhole ? membersOf(runtime) : mentions;
  const reached = reachPieces(
    runtime.pieces,
    roots.map((name) => runtime.exports[name]),
    mentioned,
  );
  const parts = reached.map(({ code }) => code);

  if (values.has(LOAD_COMPILER)) {
    parts.push(`function ${LOAD_COMPILER}() {\n${runtime.compiler?.()}\n}`);
  }
  const whole = b.object(exported.map((name) => b.property(name, b.id(name))));
  const renamed = [...values].filter(([name, local]) => local.name !== name);
  const glue = [
    ...(isWhole ? [b.constant(b.id(WHOLE_RUNTIME), whole)] : []),
    ...renamed.map(([name, local]) => b.constant(local, b.id(name))),
  ];
  return [...parts, print(glue)].join('\n').trimEnd();
}

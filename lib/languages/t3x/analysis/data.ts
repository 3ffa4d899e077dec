// VAR, CONST and STRUCT, which may stand at the top level, in a module or in a block.
import * as w from '../../../word/build.js';
import type * as ir from '../../../word/ir.js';
import type { DataDeclaration, Identifier, VariableItem } from '../ast.js';
import * as messages from '../messages.js';
import { constantValue } from './constants.js';
import { type Context, define } from './symbols.js';

/** In the output, a module's members carry its name. */
export function qualified({ text }: Identifier, { module, scope }: Context): string {
  return module?.scope === scope ? `${module.name}_${text}` : text;
}

function storageOf({ size }: VariableItem, context: Context): number | undefined {
  if (!size) return undefined;
  const length = constantValue(size.length, context);
  if (length < 1) context.compilation.report.error(size.length.pos, messages.EMPTY_VECTOR);
  return size.unit === 'word' ? 4 * length : length;
}

export function analyzeData(
  declaration: DataDeclaration,
  scope: 'global' | 'local',
  context: Context,
): ir.Declaration[] {
  const declare = (name: Identifier, declared: ir.Variable | ir.Constant): ir.Declaration => {
    define(name, declared, context, declaration.isPublic);
    return w.declare(declared);
  };
  const constant = (name: Identifier, value: number): ir.Declaration =>
    declare(name, w.constant(qualified(name, context), name.pos, value));

  switch (declaration.kind) {
    case 'var':
      return declaration.items.map((item) => {
        const { name } = item;
        const storage = storageOf(item, context);
        return declare(name, w.variable(qualified(name, context), name.pos, scope, storage));
      });
    case 'const':
      return declaration.items.map(({ name, value }) =>
        constant(name, constantValue(value, context)),
      );
    case 'struct':
      return [
        constant(declaration.name, declaration.members.length),
        ...declaration.members.map(constant),
      ];
  }
}

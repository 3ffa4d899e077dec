// A variable is a JavaScript variable, unless its address is taken.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import * as types from '../../emit/type-builders.js';
import type * as ir from '../ir.js';
import type { Context } from './context.js';
import { literal, word } from './expressions.js';
import { aligned, placeOfVariable, store } from './memory.js';
import { addressOf, valueOf } from './names.js';

function reserve({ scope }: ir.Variable, size: number, { program, frame }: Context): t.Expression {
  if (scope !== 'global') return frame.reserve(aligned(size, program));
  program.staticSize += aligned(size, program);
  return b.method(program.facility('memory'), 'reserve', [b.number(aligned(size, program))]);
}

/** The variable's own word comes just before its storage, if it has any. */
export function declareInMemory(
  variable: ir.Variable,
  initial: t.Expression | undefined,
  context: Context,
): t.Statement[] {
  const { program } = context;
  const { storage, scope } = variable;
  const address = addressOf(variable);
  const declaration = b.constant(
    address,
    reserve(variable, program.wordSize + (storage ?? 0), context),
  );
  const set = (to: t.Expression): t.Statement[] => [
    declaration,
    b.statement(store(placeOfVariable(variable), to, program)),
  ];
  if (storage === undefined) {
    return initial || scope !== 'global' ? set(initial ?? b.number(0)) : [declaration];
  }
  if (program.machine.addressing === 'byte') {
    return set(b.binary(address, '+', b.number(program.wordSize)));
  }
  return [
    declaration,
    b.statement(b.method(program.facility('memory'), 'array', [address, b.number(storage)])),
  ];
}

/** An array of words is cleared and has a header word; a vector of bytes is only room. */
function storageOf(variable: ir.Variable, size: number, context: Context): t.Expression {
  const { program } = context;
  if (program.machine.addressing === 'byte') return reserve(variable, size, context);
  return b.method(program.facility('memory'), 'array', [
    reserve(variable, size + 1, context),
    b.number(size),
  ]);
}

/** The declared name must have been given its JavaScript name. */
export function lowerDeclaration(
  { declared, value }: ir.Declaration,
  context: Context,
): t.Statement[] {
  const { pos } = declared;
  if (declared.kind === 'constant') {
    // TypeScript would give a bare constant a literal type, and then refuse to compare two.
    const name = b.nameAt(pos, valueOf(declared), types.number);
    return [b.constant(name, literal(declared.value, declared.form))];
  }
  const initial = value && word(value, context);
  if (declared.isAddressed) return declareInMemory(declared, initial, context);
  const { storage, isAssigned } = declared;
  const start =
    (storage === undefined ? initial : storageOf(declared, storage, context)) ?? b.number(0);
  if (isAssigned) return [b.variable(b.nameAt(pos, valueOf(declared)), start)];
  return [b.constant(b.nameAt(pos, valueOf(declared), types.number), start)];
}

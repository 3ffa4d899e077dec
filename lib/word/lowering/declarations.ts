// A variable is a JavaScript variable, unless its address is taken.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type { Names } from '../../emit/names.js';
import * as types from '../../emit/type-builders.js';
import type * as ir from '../ir.js';
import type { Context, ProgramContext } from './context.js';
import { literal, word } from './expressions.js';
import { aligned, placeOfVariable, store } from './memory.js';

export function nameDeclared(
  declared: ir.Variable | ir.Constant,
  names: Names,
  program: ProgramContext,
): void {
  if (declared.kind === 'variable' && program.usage.addressed.has(declared)) {
    program.nameAddress(declared, names, `${declared.name}_at`);
  } else {
    program.nameValue(declared, names, declared.name);
  }
}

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
  const address = program.addressOf(variable);
  const declaration = b.constant(
    address,
    reserve(variable, program.wordSize + (storage ?? 0), context),
  );
  const set = (to: t.Expression): t.Statement[] => [
    declaration,
    b.statement(store(placeOfVariable(variable, program), to, program)),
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
  const { program } = context;
  const name = (type?: t.TSType): t.Identifier =>
    b.nameAt(declared.pos, b.id(program.valueName(declared), type));
  if (declared.kind === 'constant') {
    // TypeScript would give a bare constant a literal type, and then refuse to compare two.
    return [b.constant(name(types.number), literal(declared.value, declared.form))];
  }
  const initial = value && word(value, context);
  if (program.usage.addressed.has(declared)) return declareInMemory(declared, initial, context);
  const kind = program.usage.assigned.has(declared) ? 'let' : 'const';
  const start =
    declared.storage === undefined ? initial : storageOf(declared, declared.storage, context);
  return [
    b.declare(kind, [[name(kind === 'const' ? types.number : undefined), start ?? b.number(0)]]),
  ];
}

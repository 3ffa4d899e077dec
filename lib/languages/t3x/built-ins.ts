import { ignoringCase, Scope } from '../../source/scope.js';
import type { Position } from '../../source/source-set.js';
import * as w from '../../word/build.js';
import type * as ir from '../../word/ir.js';
import type { BuiltIn, Meaning, ModuleSymbol } from './analysis/symbols.js';
import type { Dialect } from './ast.js';

function onMemory(name: ir.Intrinsic['name'], arity: number): BuiltIn {
  return { kind: 'builtIn', name, arity, takesMemory: true };
}

function onWords(name: ir.Intrinsic['name'], arity: number): BuiltIn {
  return { kind: 'builtIn', name, arity, takesMemory: false };
}

const T3X9 = {
  read: onMemory('read', 3),
  write: onMemory('write', 3),
  memcomp: onMemory('memcomp', 3),
  memcopy: onMemory('memcopyUp', 3),
  memfill: onMemory('memfill', 3),
  memscan: onMemory('memscan', 3),
};

const T3X9R4 = {
  ...T3X9,
  memcopy: onMemory('memcopy', 3),
  create: onMemory('create', 1),
  open: onMemory('openExisting', 2),
  close: onWords('close', 1),
  rename: onMemory('rename', 2),
  remove: onMemory('remove', 1),
};

const T3X0 = {
  ...T3X9R4,
  open: onMemory('open', 2),
  seek: onWords('seek', 3),
  trunc: onWords('trunc', 1),
  bpw: onWords('bpw', 0),
  newline: onMemory('newline', 1),
  getarg: onMemory('getarg', 3),
  break: onMemory('trapBreak', 1),
};

/** Each group counts from 0. */
const T3X0_CONSTANTS = [
  ['SYSIN', 'SYSOUT', 'SYSERR'],
  ['OREAD', 'OWRITE', 'ORDWR', 'OAPPND'],
  ['SEEK_SET', 'SEEK_FWD', 'SEEK_END', 'SEEK_BCK'],
];

/** The names that a program starts with. T3X/0 has none until it uses the core module. */
export function globalScope(dialect: Dialect): Scope<Meaning> {
  const scope = new Scope<Meaning>(ignoringCase);
  const builtIns = { 9: T3X9, '9r4': T3X9R4, 0: {} }[dialect];
  for (const [name, builtIn] of Object.entries<BuiltIn>(builtIns)) {
    scope.define(`t.${name}`, builtIn);
  }
  return scope;
}

export function coreModule(): ModuleSymbol {
  const members = new Scope<Meaning>(ignoringCase);
  for (const [name, builtIn] of Object.entries(T3X0)) members.define(name, builtIn);
  for (const group of T3X0_CONSTANTS) {
    group.forEach((name, value) => members.define(name, { kind: 'number', value }));
  }
  return { kind: 'module', members };
}

export function callBuiltIn({ name, takesMemory }: BuiltIn, args: ir.Expression[]): ir.Expression {
  return w.intrinsic(name, takesMemory ? [w.MEMORY, ...args] : args);
}

/** A function that only calls a built-in one, and so can give it an address. */
export function wrapperOf(builtIn: BuiltIn, pos: Position): ir.Routine {
  const routine = w.routine(`t3x_${builtIn.name}`, pos, false);
  routine.parameters = ['a', 'b', 'c']
    .slice(0, builtIn.arity)
    .map((name) => w.variable(name, pos, 'local'));
  routine.body = [{ kind: 'return', pos, value: callBuiltIn(builtIn, [...routine.parameters]) }];
  return routine;
}

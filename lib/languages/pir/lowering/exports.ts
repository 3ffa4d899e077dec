// The subs that JavaScript can call, with the types that it sees.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { Names } from '../../../emit/names.js';
import type { Export } from '../../../emit/program.js';
import * as types from '../../../emit/type-builders.js';
import type { Sub, Target } from '../ir.js';
import type { RegisterType } from '../opcodes/opcode.js';
import { hasFlags } from '../passes/direct-calls.js';
import { subValue } from './definitions.js';
import { type ProgramContext, spellingOf } from './program-context.js';
import { shapeType } from './subs.js';

const HOST_TYPES = {
  I: types.union([types.number, types.bigint]),
  N: types.number,
  S: types.string,
  P: types.unknown,
};

const hostType = (type: RegisterType): t.TSType => HOST_TYPES[type];

const anyArguments = (name: string): t.RestElement => b.rest(name, types.arrayOf(types.unknown));

/** Named parameters come together in one object, after the others. */
function parameterTypes(params: Target[]): (t.Identifier | t.RestElement)[] {
  const names = new Names();
  const positional = params.filter(
    ({ kind, name }) => name === undefined && (!kind || kind === 'optional'),
  );
  const firstOptional = positional.findIndex(({ kind }) => kind);
  const list = positional.map(({ register }, index) => {
    const name = b.id(names.declare(register.name), hostType(register.type));
    return firstOptional >= 0 && index >= firstOptional ? { ...name, optional: true } : name;
  });
  const takesMore = params.some(
    ({ kind, name }) => name !== undefined || kind?.startsWith('slurpy'),
  );
  return takesMore ? [...list, anyArguments(names.declare('rest'))] : list;
}

/** Whether only ints, nums and strings go in and out, each by its position. */
function isNative({ multi, params }: Sub, shape: string | undefined): boolean {
  if (multi || shape === undefined || shape.includes('P')) return false;
  return params.every((param) => !hasFlags(param) && param.register.type !== 'P');
}

function signatureOf(sub: Sub, shape: string | undefined): t.TSType {
  if (sub.multi) return types.functionType([anyArguments('args')], types.unknown);
  const returns = shape === undefined ? types.unknown : shapeType(shape, hostType);
  return types.functionType(parameterTypes(sub.params), returns);
}

function exportOf(sub: Sub, program: ProgramContext): Export {
  const { shape } = program.planOf(sub);
  const callee = sub.multi ? program.cell(sub.namespace, sub.name) : subValue(sub, program);
  const value = program.runtime.call(isNative(sub, shape) ? 'exportNativeSub' : 'exportSub', [
    callee,
  ]);
  return { name: spellingOf(sub.name), value, type: () => signatureOf(sub, shape) };
}

/** Where subs of several namespaces have one name, the one nearest the root keeps it. */
export function lowerExports(subs: Sub[], program: ProgramContext): Export[] {
  const seen = new Set<string>();
  const isExported = ({ flags, vtable, namespace, name }: Sub): boolean => {
    const fullName = JSON.stringify([namespace, name]);
    if (flags.has('anon') || flags.has('method') || vtable !== undefined || seen.has(fullName)) {
      return false;
    }
    seen.add(fullName);
    return true;
  };
  const exported = subs.filter(isExported).sort((x, y) => x.namespace.length - y.namespace.length);
  return exported.map((sub) => exportOf(sub, program));
}

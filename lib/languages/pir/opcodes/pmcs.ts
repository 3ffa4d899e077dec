import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { calls, type Emit, method, op, type Opcode, TEST } from './opcode.js';

/** How the methods of the vtable name each kind of register. */
const KINDS = Object.entries({ I: 'Integer', N: 'Number', S: 'String', P: 'Pmc' });
const MOST_STEPS = 8;
const NATIVE_KINDS = KINDS.slice(0, 3);

/** `p[a; b]` becomes `within(p, a)[b]`, which makes no Key PMCs. */
function keyed(name: string): Emit {
  return ([aggregate, key, ...value], { runtime }) => {
    const isChain = key.type === 'CallExpression' && key.callee === runtime.values.get('makeKey');
    const parts =
      isChain && key.arguments.length <= MOST_STEPS ? (key.arguments as t.Expression[]) : [key];
    const inner = parts
      .slice(0, -1)
      .reduce((outer, part) => runtime.call('within', [outer, part]), aggregate);
    return b.method(inner, name, [parts[parts.length - 1], ...value]);
  };
}

const hash: Emit = ([pmc]) => b.method(pmc, 'hash', [b.number(0)]);

export const PMC_OPCODES: Opcode[] = [
  ...NATIVE_KINDS.flatMap(([type, kind]) => [
    op('set', `out ${type}, P`, method(`get${kind}`)),
    op('set', `P, ${type}`, method(`set${kind}`)),
  ]),
  op('assign', 'P, I', method('setInteger')),
  op('assign', 'P, N', method('setNumber')),
  op('assign', 'P, S', method('assignString')),
  op('assign', 'P, P', method('assignPmc')),
  op('setref', 'P, P', method('setPmc')),
  op('deref', 'out P, P', method('getPmc')),
  op('clone', 'out P, P', method('clone')),
  op('clone', 'out P, P, P', method('cloneWith')),
  op('defined', 'out I, P', method('isDefined'), TEST),
  op('get_repr', 'out S, P', method('getRepr')),
  op('freeze', 'out S, P', calls('freeze')),
  op('thaw', 'out P, S', calls('thaw')),
  op('hash', 'out I, P', hash),

  op('setprop', 'P, S, P', calls('setProperty')),
  op('getprop', 'out P, S, P', calls('getProperty')),
  op('delprop', 'P, S', calls('deleteProperty')),
  op('prophash', 'out P, P', calls('allProperties')),
];

export const AGGREGATE_OPCODES: Opcode[] = [
  ...KINDS.flatMap(([type, kind]) => [
    op('set', `out ${type}, P, K`, keyed(`get${kind}Keyed`)),
    op('set', `P, K, ${type}`, keyed(`set${kind}Keyed`)),
    op('push', `P, ${type}`, method(`push${kind}`)),
    op('pop', `out ${type}, P`, method(`pop${kind}`)),
    op('unshift', `P, ${type}`, method(`unshift${kind}`)),
    op('shift', `out ${type}, P`, method(`shift${kind}`)),
  ]),
  op('elements', 'out I, P', method('elements'), { range: [-(2 ** 31), 2 ** 31 - 1] }),
  op('exists', 'out I, P, K', method('existsKeyed'), TEST),
  op('defined', 'out I, P, K', method('definedKeyed'), TEST),
  op('delete', 'P, K', method('deleteKeyed')),
  op('typeof', 'out I, P, K', method('typeKeyed')),
  op('splice', 'P, P, I, I', method('splice')),
  op('iter', 'out P, P', method('getIterator')),
  op('slice', 'out P, P, K', calls('sliceIterator')),
];

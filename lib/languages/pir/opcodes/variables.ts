// Lexicals, globals and namespaces. A constant name is looked up once, or by the compiler.
import type * as t from '@babel/types';
import * as b from '../../../emit/builders.js';
import { type Base, type Emit, op, type Opcode, type RuntimeName, type Site } from './opcode.js';

function baseNamespace(base: Base, site: Site): t.Expression {
  if (base === 'root') return site.runtime.call('rootNamespace');
  return base === 'hll' ? site.hllNamespace() : site.namespace();
}

/** For an opcode whose first input names a namespace. */
function atPath(helper: RuntimeName, base: Base): Emit {
  return ([key, ...rest], site) => {
    const [path] = site.paths;
    const names = path ? b.array(path.map(b.string)) : key;
    return site.runtime.call(helper, [baseNamespace(base, site), names, ...rest]);
  };
}

function getGlobal(base: Base): Emit {
  return (inputs, site) => {
    const [name] = site.literals;
    if (typeof name === 'string') return b.member(site.cell(base, name), 'value');
    return site.runtime.call('getGlobal', [baseNamespace(base, site), b.array([]), ...inputs]);
  };
}

function setGlobal(base: Base): Emit {
  return (inputs, site) => {
    const [name] = site.literals;
    if (typeof name === 'string') return b.method(site.cell(base, name), 'set', [inputs[1]]);
    return site.runtime.call('setGlobal', [baseNamespace(base, site), b.array([]), ...inputs]);
  };
}

function relativeTo(base: Base): Opcode[] {
  const infix = base === 'current' ? '' : `${base}_`;
  return [
    op(`get_${infix}namespace`, 'out P', (_, site) => baseNamespace(base, site)),
    op(`get_${infix}namespace`, 'out P, P', atPath('getNamespace', base)),
    op(`get_${infix}global`, 'out P, S', getGlobal(base)),
    op(`get_${infix}global`, 'out P, P, S', atPath('getGlobal', base)),
    op(`set_${infix}global`, 'S, P', setGlobal(base)),
    op(`set_${infix}global`, 'P, S, P', atPath('setGlobal', base)),
  ];
}

const findLexical: Emit = (inputs, site) =>
  site.lexical(site.literals[0]) ?? site.runtime.call('findLexical', [site.pad(), ...inputs]);

const storeLexical: Emit = (inputs, site) => {
  const variable = site.lexical(site.literals[0]);
  return variable
    ? b.assign(variable, inputs[1])
    : site.runtime.call('storeLexical', [site.pad(), ...inputs]);
};

const findName: Emit = (inputs, site) => {
  const [name] = site.literals;
  if (typeof name === 'string') return site.findName(name);
  return site.runtime.call('findName', [
    site.pad(),
    site.namespace(),
    site.hllNamespace(),
    ...inputs,
  ]);
};

export const VARIABLE_OPCODES: Opcode[] = [
  op('find_lex', 'out P, S', findLexical),
  op('store_lex', 'S, P', storeLexical),
  op('find_name', 'out P, S', findName),
  ...relativeTo('current'),
  ...relativeTo('hll'),
  ...relativeTo('root'),
  op('find_global', 'out P, S', getGlobal('current')),
  op('store_global', 'S, P', setGlobal('current')),
  ...['S', 'P'].flatMap((path) => [
    op('find_global', `out P, ${path}, S`, atPath('getGlobal', 'hll')),
    op('store_global', `${path}, S, P`, atPath('setGlobal', 'hll')),
  ]),
];

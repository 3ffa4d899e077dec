import type * as t from '@babel/types';
import * as Runtime from '../../../../runtime/parrot/index.js';
import * as b from '../../../emit/builders.js';
import {
  calls,
  COUNT,
  type Emit,
  method,
  op,
  type Opcode,
  type RuntimeName,
  type Site,
  TEST,
} from './opcode.js';

const EXPORT_NAMES = new Map<unknown, string>(
  Object.entries(Runtime).map(([name, value]) => [value, name]),
);

/** The runtime's name for each built-in type that it exports, by the type's name and number. */
const BUILTIN_TYPES = new Map<unknown, RuntimeName | undefined>(
  Runtime.builtinTypes().flatMap((type) =>
    [type.name, type.id].map((key) => [key, EXPORT_NAMES.get(type) as RuntimeName] as const),
  ),
);

/** The ways to name a class. */
const NAMES = ['S', 'P', 'K'];

/** A constant type is named outright, so that the program links no other. */
function typeOperand(operand: t.Expression, kind: string, site: Site): t.Expression {
  const { runtime, literals } = site;
  const builtin = BUILTIN_TYPES.get(literals[0]);
  if (builtin) return runtime.use(builtin);
  if (kind === 'I') return runtime.call('requireTypeNumbered', [operand]);
  return runtime.call('requireType', [operand, site.namespace()]);
}

function creation(kind: string): Opcode[] {
  const withType =
    (emit: Emit): Emit =>
    ([type, ...rest], site) =>
      emit([typeOperand(type, kind, site), ...rest], site);
  return [
    op('new', `out P, ${kind}`, withType(method('create'))),
    op('new', `out P, ${kind}, P`, withType(calls('newWith'))),
    op('new', `out P, ${kind}, K`, withType(calls('newWithKey'))),
    op('new', `out P, ${kind}, S`, withType(calls('pmcFromString'))),
  ];
}

/** Passes the sub's namespace after the inputs. */
function callsInNamespace(name: RuntimeName): Emit {
  return (inputs, site) => site.runtime.call(name, [...inputs, site.namespace()]);
}

/** A key starts from the root of the language. */
function newStyleClass(kind: string): Emit {
  return ([name], site) => {
    const base = kind === 'K' ? site.hllNamespace() : site.namespace();
    return site.runtime.call('newStyleClass', [name, base]);
  };
}

/** An attribute with a constant name is reached through a cache. */
function attributeAccess(cached: string, general: string): Emit {
  return (inputs, site) => {
    const [object, name, ...value] = inputs;
    const literal = site.literals[1];
    if (typeof literal !== 'string') return method(general)(inputs, site);
    const cache = b.construct(site.runtime.use('Attribute'), [name]);
    return b.method(site.hoist(`${literal}Attribute`, cache), cached, [object, ...value]);
  };
}

const subclass = callsInNamespace('subclass');
const anonymousSubclass: Emit = ([base], site) => subclass([base, site.runtime.use('NULL')], site);
const notImplemented: Emit = (_, { runtime }) =>
  runtime.call('fail', [b.string('UNIMPLEMENTED'), b.string('removeattribute is not implemented')]);

export const OBJECT_OPCODES: Opcode[] = [
  ...['I', ...NAMES].flatMap(creation),
  op('morph', 'P, I', calls('morph')),
  op('typeof', 'out S, P', method('typeName')),
  op('typeof', 'out I, P', calls('typeNumberOf'), COUNT),
  op('typeof', 'out S, I', calls('nameOfType')),
  op('valid_type', 'out I, I', calls('isValidType'), TEST),
  op('sizeof', 'out I, I', calls('dataTypeSize')),

  ...NAMES.flatMap((name) => [
    op('find_type', `out I, ${name}`, calls('findType')),
    op('newclass', `out P, ${name}`, callsInNamespace('newClass')),
    op('newpdd15class', `out P, ${name}`, newStyleClass(name)),
    op('getclass', `out P, ${name}`, calls('classNamed')),
    op('get_class', `out P, ${name}`, callsInNamespace('classInNamespace')),
    op('subclass', `out P, ${name}`, anonymousSubclass),
    op('subclass', `out P, ${name}, S`, subclass),
    op('subclass', `out P, ${name}, P`, subclass),
    op('subclass', `out P, ${name}, K`, callsInNamespace('subclassWithKey')),
    op('isa', `out I, P, ${name}`, name === 'S' ? method('isa') : calls('isOfClass'), TEST),
  ]),
  op('getclass', 'out P, I', calls('classNumbered')),
  op('class', 'out P, P', calls('classOf')),
  op('classname', 'out S, P', method('typeName')),
  op('classname', 'out P, P', calls('classKey')),
  op('get_mro', 'out P, P', calls('resolutionOrder')),
  op('does', 'out I, P, S', method('does'), TEST),
  op('inspect', 'out P, P', method('inspect')),
  op('inspect', 'out P, P, S', method('inspectPart')),

  op('addparent', 'P, P', calls('addParent')),
  op('addrole', 'P, P', method('addRole')),
  op('addmethod', 'P, S, P', calls('addMethod')),
  op('can', 'out I, P, S', calls('hasMethod'), TEST),
  op('find_method', 'out P, P, S', calls('requireMethod')),

  op('addattribute', 'P, S', calls('addAttribute')),
  op('removeattribute', 'P, S', notImplemented),
  op('removeattribute', 'P, I', notImplemented),
  op('getattribute', 'out P, P, S', attributeAccess('get', 'getAttribute')),
  op('getattribute', 'out P, P, I', method('getAttributeAt')),
  op('setattribute', 'P, S, P', attributeAccess('set', 'setAttribute')),
  op('setattribute', 'P, I, P', method('setAttributeAt')),
  op('classoffset', 'out I, P, S', calls('classOffset'), COUNT),
];

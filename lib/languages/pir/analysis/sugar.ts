// Turns PIR's assignments and conditionals into the opcodes that they stand for.
import type * as ast from '../ast.js';
import { typeOf } from '../instructions.js';
import * as messages from '../messages.js';
import type { Scope } from './scope.js';
import { nameWithoutTypes, VARIANTS } from './variants.js';

const table = (entries: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(entries));

const UNARY = table({ '-': 'neg', '!': 'not', '~': 'bnot' });
const RELATIONS = table({ '==': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' });
const OPPOSITES = table({ '==': 'ne', '!=': 'eq', '<': 'ge', '<=': 'gt', '>': 'le', '>=': 'lt' });
const BINARY = table({
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '//': 'fdiv',
  '%': 'mod',
  '**': 'pow',
  '.': 'concat',
  '<<': 'shl',
  '>>': 'shr',
  '>>>': 'lsr',
  '&': 'band',
  '|': 'bor',
  '~': 'bxor',
  '&&': 'and',
  '||': 'or',
  '~~': 'xor',
});

/** Words that are opcodes only after `=`. */
const ALIASES = table({ global: 'find_global', addr: 'set_addr' });

type Spelling = [name: string, ...operands: ast.Operand[]];
type Form<Kind> = ast.Sugar & { kind: Kind };

function isString(node: ast.Value, scope: Scope): boolean {
  return typeOf(scope.operand(node)) === 'S';
}

/** A string's index is the place of one character. */
function characterAt({ parts: [index], pos }: ast.Key): ast.Operand[] {
  const one: ast.Value = { kind: 'int', pos, value: 1n, isDecimal: true };
  return index && index.kind !== 'span' ? [index, one] : [];
}

function assignment({ target, first, operands }: Form<'assign'>, scope: Scope): Spelling {
  const [key] = operands;
  const isKeyed = operands.length === 1 && key.kind === 'key';
  const mayBeValue = operands.length === 0 || isKeyed;
  if (first.kind === 'name') {
    const name = ALIASES.get(first.name) ?? first.name;
    // A name that could be both, or is neither, is taken for what the rest of the line suggests.
    const isOpcode = scope.lookUp(first.name)
      ? !mayBeValue && VARIANTS.has(nameWithoutTypes(name))
      : !mayBeValue || VARIANTS.has(name);
    if (isOpcode) return [name, target, ...operands];
  }
  if (!mayBeValue) scope.refuse(operands[key.kind === 'key' ? 1 : 0].pos, messages.SECOND_VALUE);
  if (!isKeyed) return ['set', target, first];
  if (isString(first, scope)) return ['substr', target, first, ...characterAt(key)];
  return ['set', target, first, { ...key, isIndex: true }];
}

function conditional({ operator, operands, isNegated, label }: Form<'if'>): Spelling {
  const keyword = isNegated ? 'unless' : 'if';
  if (!operator) return [keyword, ...operands, label];
  const relation = (isNegated ? OPPOSITES : RELATIONS).get(operator);
  return [relation ?? `${keyword}_null`, ...operands, label];
}

function spell(node: ast.Sugar, scope: Scope): Spelling {
  switch (node.kind) {
    case 'assign':
      return assignment(node, scope);
    case 'if':
      return conditional(node);
    case 'update':
      return [BINARY.get(node.operator) as string, node.target, node.value];
    case 'operation': {
      const { operator, target, operands } = node;
      const name = (operands.length === 1 ? UNARY : BINARY).get(operator);
      return [name ?? `is${RELATIONS.get(operator)}`, target, ...operands];
    }
    case 'store': {
      const { target, key, value } = node;
      if (isString(target, scope)) return ['substr', target, ...characterAt(key), value];
      return ['set', target, { ...key, isIndex: true }, value];
    }
  }
}

export function desugar(node: ast.Sugar, scope: Scope): ast.Op {
  const spelling = spell(node, scope);
  return {
    kind: 'op',
    pos: node.pos,
    name: spelling[0],
    operands: spelling.slice(1) as ast.Operand[],
  };
}

import * as b from '../../../emit/builders.js';
import {
  calls,
  comparison,
  COUNT,
  type Emit,
  method,
  negated,
  op,
  type Opcode,
  operator,
  PLACE,
  TEST,
  withInPlace,
} from './opcode.js';
import { SIGN } from './pmc-comparisons.js';

/** Strings are immutable, so a copy is the string itself. */
const same: Emit = ([string]) => string;

const CODE_POINT = { range: [0, 0x10ffff] } as const;

function withUnaryInPlace(name: string, emit: Emit): Opcode[] {
  return [op(name, 'out S, S', emit), op(name, 'inout S', emit)];
}

export const STRING_OPCODES: Opcode[] = [
  op('set', 'out S, I', calls('intToString')),
  op('set', 'out S, N', calls('numToString')),
  op('set', 'out I, S', calls('stringToInt')),
  op('set', 'out N, S', calls('stringToNum')),
  op('assign', 'out S, S', same),
  op('clone', 'out S, S', same),
  op('new', 'out S', () => b.string('')),
  op('new', 'out S, I', () => b.string('')),
  op('pin', 'inout S', same),
  op('unpin', 'inout S', same),

  op('if', 'S, L', calls('isTrueString')),
  op('unless', 'S, L', negated(calls('isTrueString'))),
  ...comparison('eq', 'S, S', calls('stringsEqual')),
  ...comparison('ne', 'S, S', negated(calls('stringsEqual'))),
  ...comparison('lt', 'S, S', calls('isStringLess')),
  ...comparison('le', 'S, S', calls('isStringAtMost')),
  ...comparison('gt', 'S, S', calls('isStringGreater')),
  ...comparison('ge', 'S, S', calls('isStringAtLeast')),
  op('cmp', 'out I, S, S', calls('compareStrings'), SIGN),
  op('eq_addr', 'S, S, L', operator('===')),
  op('ne_addr', 'S, S, L', operator('!==')),
  op('issame', 'out I, S, S', operator('==='), TEST),
  op('isntsame', 'out I, S, S', operator('!=='), TEST),

  op('length', 'out I, S', ([string]) => b.member(string, 'length'), COUNT),
  op('bytelength', 'out I, S', calls('byteLength'), COUNT),
  op('ord', 'out I, S', calls('ord'), CODE_POINT),
  op('ord', 'out I, S, I', calls('ord'), CODE_POINT),
  op('chr', 'out S, I', calls('chr')),
  ...withInPlace('concat', 'out S, S, S', calls('concat')),
  ...withInPlace('chopn', 'out S, S, I', calls('chop')),
  op('repeat', 'out S, S, I', calls('repeat')),
  op('substr', 'out S, S, I', calls('substr')),
  op('substr', 'out S, S, I, I', calls('substr')),
  op('substr', 'out S, P, I, I', method('substring')),
  op('substr', 'inout S, I, I, S', calls('replaceSubstr')),
  op('substr', 'out S, inout S, I, I, S', calls('exchangeSubstr')),
  op('substr_r', 'out S, S, I, I', calls('substr')),
  op('index', 'out I, S, S', calls('indexOf'), PLACE),
  op('index', 'out I, S, S, I', calls('indexOf'), PLACE),
  op('split', 'out P, S, S', calls('split')),
  op('join', 'out S, S, P', calls('join')),
  op('sprintf', 'out S, S, P', calls('sprintf')),
  op('sprintf', 'P, P, P', ([dest, format, values], { runtime }) =>
    b.method(dest, 'setString', [runtime.call('sprintf', [b.method(format, 'getString'), values])]),
  ),
  op('escape', 'out S, S', calls('escapeString')),
  op('reverse', 'inout S', calls('reverseString')),
  op('reverse', 'P', calls('reversePmc')),
  op('trans', 'inout S, P', calls('translateString')),
  op('is_integer', 'out I, S', calls('isIntegerString'), TEST),
  op(
    'is_integer',
    'out I, P',
    ([pmc], { runtime }) => runtime.call('isIntegerString', [b.method(pmc, 'getString')]),
    TEST,
  ),
  op('lower', 'out P, P', calls('lowerPmc')),

  ...withUnaryInPlace('upcase', calls('upcase')),
  ...withUnaryInPlace('downcase', calls('downcase')),
  ...withUnaryInPlace('titlecase', calls('titlecase')),
  op('is_cclass', 'out I, I, S, I', calls('isInClass'), TEST),
  op('find_cclass', 'out I, I, S, I, I', calls('findInClass'), PLACE),
  op('find_not_cclass', 'out I, I, S, I, I', calls('findNotInClass'), PLACE),

  ...withInPlace('bands', 'out S, S, S', calls('stringAnd')),
  ...withInPlace('bors', 'out S, S, S', calls('stringOr')),
  ...withInPlace('bxors', 'out S, S, S', calls('stringXor')),
  ...withUnaryInPlace('bnots', calls('stringNot')),

  op('charset', 'out I, S', calls('charsetNumber'), COUNT),
  op('charsetname', 'out S, I', calls('charsetName')),
  op('find_charset', 'out I, S', calls('findCharset'), COUNT),
  ...withInPlace('trans_charset', 'out S, S, I', calls('convertCharset')),
  op('encoding', 'out I, S', calls('encodingNumber'), COUNT),
  op('encodingname', 'out S, I', calls('encodingName')),
  op('find_encoding', 'out I, S', calls('findEncoding'), COUNT),
  ...withInPlace('trans_encoding', 'out S, S, I', calls('convertEncoding')),
  op('compose', 'out S, S', calls('compose')),
];

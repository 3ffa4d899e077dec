// The integer passes may change how a value is held, but never the value.
import fc from 'fast-check';
import t from 'tap';
import { load, sideBySide } from '../../../support/programs.js';
import { property } from '../../../support/property.js';

const wrap = (value) => BigInt.asIntN(64, value);
const shift = (x, count) => (count >= 64n || count <= -64n ? 0n : x << count);

const OPERATIONS = {
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  band: (x, y) => x & y,
  bor: (x, y) => x | y,
  bxor: (x, y) => x ^ y,
  mod: (x, y) => (y === 0n ? x : ((x % y) + y) % y),
  div: (x, y) => x / y,
  cmod: (x, y) => x % y,
  shl: shift,
  shr: (x, y) => shift(x, -y),
  lsr: (x, y) => BigInt.asUintN(64, x) >> (y & 63n),
  set: (x) => x,
  neg: (x) => -x,
  bnot: (x) => ~x,
  abs: (x) => (x < 0n ? -x : x),
};
const RELATIONS = {
  lt: (x, y) => x < y,
  ge: (x, y) => x >= y,
  eq: (x, y) => x === y,
  ne: (x, y) => x !== y,
};

const edges = [8n, 16n, 31n, 32n, 53n, 63n].flatMap((bits) => [2n ** bits, 2n ** bits - 1n]);
const constant = fc
  .oneof(
    fc.bigInt(-4n, 34n),
    fc.constantFrom(...edges, ...edges.map((each) => -each)),
    fc.constantFrom(1103515245n, 1000000007n, 1099511628211n),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  )
  .map(wrap);
const register = fc.nat(3);
const operand = fc.oneof(register, constant);

/** One operation, which a comparison may skip. */
const step = fc.record({
  name: fc.constantFrom(...Object.keys(OPERATIONS)),
  target: register,
  left: register,
  right: fc.oneof(operand, constant),
  unless: fc.option(fc.tuple(fc.constantFrom(...Object.keys(RELATIONS)), register, operand), {
    freq: 2,
  }),
});
const steps = (maxLength) => fc.array(step, { maxLength, size: 'max' });

const spell = (value) => (typeof value === 'number' ? `$I${value}` : value);

function spellSteps(list, prefix) {
  return list.flatMap(({ name, target, left, right, unless }, index) => [
    unless ? `${unless[0]} ${unless.slice(1).map(spell)}, ${prefix}${index}` : '',
    name === 'div' || name === 'cmod' ? `unless ${spell(right)} goto ${prefix}${index}` : '',
    `${name} ${[target, left, right].slice(0, OPERATIONS[name].length + 1).map(spell)}`,
    unless || name === 'div' || name === 'cmod' ? `${prefix}${index}:` : '',
  ]);
}

function evaluate(list, values) {
  const read = (value) => (typeof value === 'number' ? values[value] : value);
  for (const { name, target, left, right, unless } of list) {
    if (unless && RELATIONS[unless[0]](read(unless[1]), read(unless[2]))) continue;
    if ((name === 'div' || name === 'cmod') && read(right) === 0n) continue;
    values[target] = wrap(OPERATIONS[name](read(left), read(right)));
  }
}

const starts = fc.tuple(constant, constant, constant, constant);

async function agrees(values, body, after, result) {
  const source = [
    '.sub compute',
    '.param int given',
    '$I0 = given',
    ...values.slice(1).map((value, index) => `$I${index + 1} = ${value}`),
    'round:',
    ...spellSteps(body, 'in'),
    'inc $I9',
    'if $I9 < 9 goto round',
    ...spellSteps(after, 'out'),
    `.return ($I${result})`,
    '.end',
  ];
  const { compute } = await load('prog.pir', source.join('\n'), { executable: false });
  const expected = [...values];
  for (let round = 0; round < 9; round++) evaluate(body, expected);
  evaluate(after, expected);
  const value = expected[result];
  return Object.is(compute(values[0]), Number.isSafeInteger(Number(value)) ? Number(value) : value);
}

property(t, 'loops of integer operations', 80, [starts, steps(8), steps(3), register], agrees);

const natural = fc.oneof(
  fc.bigInt(0n, 2n ** 31n),
  fc.bigInt(0n, 2n ** 34n),
  fc.bigInt(0n, 99n),
  constant,
);
const term = fc.oneof(register, natural);

/** `(a * b + c) % m`, with any other operation in the middle. */
const modularStep = fc
  .tuple(register, register, register, term, term, term, fc.boolean(), steps(1), fc.nat(2))
  .map(([product, sum, left, factor, addend, modulus, isSwapped, others, place]) => {
    const isLeft = isSwapped && typeof addend === 'number';
    const list = [
      { name: 'mul', target: product, left, right: factor },
      {
        name: 'add',
        target: sum,
        left: isLeft ? addend : product,
        right: isLeft ? product : addend,
      },
      { name: 'mod', target: sum, left: sum, right: modulus },
    ];
    return list.toSpliced(place, 0, ...others);
  });
const naturals = fc.tuple(natural, natural, natural, natural);

property(t, 'modular steps in a loop', 60, [naturals, modularStep, steps(1), register], agrees);

const MODULAR_STEP = `.sub f
  .param int a
  .param int b
  .param int c
  .param int m
  a *= b
  a += c
  a %= m
  .return (a)
.end`;
const { f: modularStepOf } = await load('prog.pir', MODULAR_STEP, { executable: false });

property(t, 'one modular step', 5000, [naturals], ([a, b, c, m]) => {
  return BigInt(modularStepOf(a, b, c, m)) === OPERATIONS.mod(wrap(a * b + c), m);
});

const compiled = (...lines) =>
  sideBySide('prog.pir', `.sub f\n.param int x\n${lines.join('\n')}\n.return (x)\n.end`)
    .split('-----\n')
    .at(-1);

const FORMS = [
  ['a counter needs no check', ['a: inc $I0', 'if $I0 < x goto a'], '$I0++'],
  ['nor does a bounded product', ['x %= 1000', 'x *= x'], 'x *= x'],
  ['an unknown value is checked', ['x *= 3'], 'x = multiply(x, 3)'],
  ['masked arithmetic stays in 32 bits', ['x *= 1103515245', 'x &= 65535'], 'Math.imul('],
  ['a product and a modulus are one step', ['x *= x', 'x %= 1000000007'], 'multiplyModulo(x, x,'],
  [
    'and so are a product, a sum and a modulus',
    ['x *= 31', '$I0 = ord "a"', 'x += $I0', 'x %= 1000000007'],
    'x = multiplyAddModulo(x, 31, $I0, 1000000007)',
  ],
  [
    'a hash is a bigint in a cell',
    ['a: x *= 33', 'inc $I0', 'if $I0 < 9 goto a'],
    'x_cell[0] = BigInt.asIntN',
  ],
  ['a loop is told of numbers', ['a: x /= 2', 'if x goto a'], 'x = hintNumber(x)'],
];
for (const [name, lines, expected] of FORMS) t.match(compiled(...lines), expected, name);

// Random programs on 64-bit integers, against an evaluator that knows only BigInt.
import fc from 'fast-check';
import t from 'tap';
import { run } from '../../support/programs.js';
import { property } from '../../support/property.js';

const wrap = (value) => BigInt.asIntN(64, value);
const truth = (holds) => (holds ? 1n : 0n);
const shift = (a, places) => (places >= 64n || places <= -64n ? 0n : a << places);

/** Each gives undefined where Parrot throws. */
const BINARY = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => (b === 0n ? undefined : a / b),
  cmod: (a, b) => (b === 0n ? undefined : a % b),
  mod: (a, b) => (b === 0n ? a : ((a % b) + b) % b),
  band: (a, b) => a & b,
  bor: (a, b) => a | b,
  bxor: (a, b) => a ^ b,
  shl: (a, b) => shift(a, b),
  shr: (a, b) => shift(a, -b),
  lsr: (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
  and: (a, b) => (a === 0n ? a : b),
  or: (a, b) => (a === 0n ? b : a),
  cmp: (a, b) => truth(a > b) - truth(a < b),
  islt: (a, b) => truth(a < b),
  iseq: (a, b) => truth(a === b),
};

const UNARY = {
  set: (a) => a,
  neg: (a) => -a,
  abs: (a) => (a < 0n ? -a : a),
  bnot: (a) => ~a,
  not: (a) => truth(a === 0n),
};

const RELATIONS = {
  '<': (a, b) => a < b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

const REGISTERS = ['a', 'b', 'c', 'd'];

/** The edges at which a representation or a short cut changes. */
const edge = fc
  .tuple(fc.constantFrom(8n, 16n, 30n, 31n, 32n, 52n, 53n, 62n, 63n), fc.bigInt(-2n, 2n))
  .chain(([bits, offset]) => fc.constantFrom(2n ** bits + offset, -(2n ** bits) + offset));
const integer = fc.oneof(fc.bigInt(-70n, 70n), edge, fc.bigInt(-(2n ** 63n), 2n ** 63n)).map(wrap);
const register = fc.constantFrom(...REGISTERS);
const operand = fc.oneof(register, integer);
const nameIn = (table) => fc.constantFrom(...Object.keys(table));

const { body } = fc.letrec((tie) => ({
  body: fc.array(tie('statement'), { minLength: 1, maxLength: 6 }),
  statement: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 6,
      arbitrary: fc.record({ binary: nameIn(BINARY), to: register, x: register, y: operand }),
    },
    fc.record({ unary: nameIn(UNARY), to: register, x: register }),
    fc.record({ boxed: register }),
    fc.record({ relation: nameIn(RELATIONS), x: register, y: operand, body: tie('body') }),
    fc.record({ times: fc.integer({ min: 1, max: 5 }), body: tie('body') }),
  ),
}));

const program = fc.record({ start: fc.tuple(...REGISTERS.map(() => integer)), body });

class DivisionByZero extends Error {}

function evaluate(statements, registers) {
  const value = (x) => (typeof x === 'string' ? registers[x] : x);
  for (const { binary, unary, relation, times = 0, to, x, y, body } of statements) {
    if (binary) {
      const result = BINARY[binary](value(x), value(y));
      if (result === undefined) throw new DivisionByZero();
      registers[to] = wrap(result);
    }
    if (unary) registers[to] = wrap(UNARY[unary](value(x)));
    if (relation && RELATIONS[relation](value(x), value(y))) evaluate(body, registers);
    for (let round = 0; round < times; round++) evaluate(body, registers);
  }
}

function expectedLine({ start, body }) {
  const registers = Object.fromEntries(REGISTERS.map((name, index) => [name, start[index]]));
  try {
    evaluate(body, registers);
  } catch (error) {
    if (!(error instanceof DivisionByZero)) throw error;
  }
  return `${Object.values(registers).join(' ')} \n`;
}

function* linesOf(statements, serials) {
  for (const { binary, unary, boxed, relation, times, to, x, y, body } of statements) {
    const serial = serials.next++;
    if (binary) yield `${binary} ${to}, ${x}, ${y}`;
    if (unary) yield `${unary} ${to}, ${x}`;
    if (boxed) yield* [`$P0 = identity(${boxed})`, `${boxed} = $P0`];
    if (relation) {
      yield `unless ${x} ${relation} ${y} goto skip${serial}`;
      yield* linesOf(body, serials);
      yield `skip${serial}:`;
    }
    if (times) {
      yield* [`$I${serial} = 0`, `loop${serial}:`];
      yield* linesOf(body, serials);
      yield* [`inc $I${serial}`, `if $I${serial} < ${times} goto loop${serial}`];
    }
  }
}

function sourceOf({ start, body }) {
  const lines = [...linesOf(body, { next: 0 })];
  const mayThrow = lines.some((line) => /^(div|cmod)/.test(line));
  return [
    '.sub main :main',
    `.local int ${REGISTERS.join(', ')}`,
    ...REGISTERS.map((name, index) => `${name} = ${start[index]}`),
    mayThrow ? 'push_eh done' : '',
    ...lines,
    'done:',
    ...REGISTERS.flatMap((name) => [`print ${name}`, 'print " "']),
    'print "\\n"',
    '.end',
    '.sub identity\n.param pmc value\n.return (value)\n.end\n',
  ].join('\n');
}

property(t, 'integer programs agree with the evaluator', 100, [program], async (sample) => {
  const { stdout, stderr } = await run('random.pir', sourceOf(sample));
  return stdout + stderr === expectedLine(sample);
});

// Random expressions, against an evaluator that works on BigInts and strings of bits.
import fc from 'fast-check';
import t from 'tap';
import { run } from '../support/programs.js';
import { property } from '../support/property.js';

const signed = (value) => BigInt.asIntN(32, value);
const unsigned = (value) => BigInt.asUintN(32, value);
const bitsOf = (word) => unsigned(word).toString(2).padStart(32, '0');

const anyWord = fc
  .oneof(
    fc.integer(),
    fc.integer({ min: -9, max: 40 }),
    fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 65536),
  )
  .map(BigInt);
const anyVariables = fc.tuple(anyWord, anyWord, anyWord);

/** Trees of [operator, ...operands], whose leaves are words and the names a, b and c. */
function anyTree(unary, binary) {
  return fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(anyWord, fc.constantFrom('a', 'b', 'c')),
      fc.tuple(fc.constantFrom(...Object.keys(unary)), tie('tree')),
      {
        weight: 5,
        arbitrary: fc.tuple(fc.constantFrom(...Object.keys(binary)), tie('tree'), tie('tree')),
      },
    ),
  })).tree;
}

function evaluate(tree, variables, language) {
  if (typeof tree === 'string') return variables['abc'.indexOf(tree)];
  if (typeof tree === 'bigint') return tree;
  const [operator, ...operands] = tree;
  const operation = (operands.length === 1 ? language.unary : language.binary)[operator];
  const result = operation(...operands.map((operand) => evaluate(operand, variables, language)));
  return typeof result === 'boolean' ? BigInt(result) * language.truth : signed(result);
}

function spell(tree, language) {
  if (!Array.isArray(tree)) return typeof tree === 'bigint' ? language.literal(tree) : tree;
  const [left, right] = tree.slice(1).map((operand) => spell(operand, language));
  return right === undefined ? `(${tree[0]} ${left})` : `(${left} ${tree[0]} ${right})`;
}

const SHARED = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => a < b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
};

const T3X = {
  file: 'a.t',
  truth: -1n,
  unary: { '-': (a) => -a, '~': (a) => ~a, '\\': (a) => a === 0n },
  binary: {
    ...SHARED,
    mod: (a, b) => unsigned(a) % unsigned(b),
    './': (a, b) => unsigned(a) / unsigned(b),
    '.<': (a, b) => unsigned(a) < unsigned(b),
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<<': (a, b) => a << (b & 31n),
    '>>': (a, b) => unsigned(a) >> (b & 31n),
    '/\\': (a, b) => (a === 0n ? a : b),
    '\\/': (a, b) => (a === 0n ? b : a),
  },
  literal: (word) => String(word).replace('-', '%'),
  program: (expressions, args) => `use t3x;
    show(x) do var i; for (i = 31, %1, %1) t3x.write(1, x >> i & 1 -> "1" : "0", 1); end
    f(a, b, c) do ${expressions.map((each) => `show(${each});`).join('\n')} end
    do f(${args}); end`,
  shown: bitsOf,
};

const CL = {
  file: 'a.cl',
  truth: 1n,
  unary: { '-': (a) => -a, NOT: (a) => a === 0n },
  binary: {
    ...SHARED,
    '%': (a, b) => a % b,
    AND: (a, b) => a !== 0n && b !== 0n,
    OR: (a, b) => a !== 0n || b !== 0n,
  },
  literal: (word) => `(${word})`,
  program: (
    expressions,
    args,
  ) => `FUNCTION f(a, b, c) { ${expressions.map((each) => `OUTN ${each}; OUTCH 32`).join(';\n')} }
    MAIN { f(${args}) }`,
  shown: (word) => `${word} `,
};

for (const language of [T3X, CL]) {
  const trees = fc.array(anyTree(language.unary, language.binary), {
    minLength: 20,
    maxLength: 20,
  });
  property(
    t,
    `arithmetic in ${language.file}`,
    60,
    [trees, anyVariables],
    async (candidates, variables) => {
      const cases = candidates.flatMap((tree) => {
        try {
          return [[spell(tree, language), language.shown(evaluate(tree, variables, language))]];
        } catch {
          // It divides by zero.
          return [];
        }
      });
      const source = language.program(
        cases.map(([text]) => text),
        variables.map(language.literal),
      );
      return (await run(language.file, source)).stdout === cases.map(([, shown]) => shown).join('');
    },
  );
}

const anyField = fc.record({
  first: fc.nat(63),
  length: fc.integer({ min: 1, max: 32 }),
  value: anyWord,
  isConstant: fc.boolean(),
});

property(
  t,
  'bit fields',
  60,
  [anyVariables, fc.array(anyField, { minLength: 12, maxLength: 12 })],
  async (words, fields) => {
    let bits = words.map(bitsOf).join('');
    let expected = '';
    const statements = fields.map(({ first, length, value, isConstant }) => {
      const hide = (number) => (isConstant ? number : `(${number} + zero)`);
      const selector = (start) =>
        length === 1 ? `BIT ${hide(start)}` : `BITS ${hide(start)} TO ${start + length - 1}`;
      const liesInOneWord = (first % 32) + length <= 32;
      const place =
        liesInOneWord && value % 2n
          ? `${selector(first % 32)} OF v[${first >> 5}]`
          : `${selector(first)} FROM v`;
      expected += `${signed(BigInt(`0b${bits.slice(first, first + length)}`))} `;
      bits = bits.slice(0, first) + bitsOf(value).slice(-length) + bits.slice(first + length);
      return `OUTN ${place}; OUTCH 32; ${place} = ${value};`;
    });
    expected += bits
      .match(/.{32}/g)
      .map((word) => signed(BigInt(`0b${word}`)))
      .join('');
    const source = `MAIN { LOCAL zero, v[3]; ${words.map((word, index) => `v[${index}] = ${word};`).join(' ')}
    ${statements.join('\n')} OUTN v[0]; OUTN v[1]; OUTN v[2] }`;
    return (await run('a.cl', source)).stdout === expected;
  },
);

import t from 'tap';
import { outputOfPir } from '../../support/programs.js';

/** What some instructions print, with bytes of input in $S0. */
function printed(bytes, ...instructions) {
  const stdin = Buffer.from(bytes, 'latin1');
  return outputOfPir(['$S0 = read 100', ...instructions], { stdin });
}

const integer = (text) => printed(text, '$I0 = $S0', 'print $I0');
const big = (text, base) =>
  printed(text, "$P0 = new 'BigInt'", '$P0 = 7', `$P0[${base}] = $S0`, 'print $P0');

t.test('the byte 0xA0 is no blank before a number', async (t) => {
  t.equal(await integer(' \t12'), '12');
  t.equal(await integer(' \xa012'), '0');
  t.equal(await integer('12\xa0'), '12');
  t.equal(await big(' 1 2', 10), '12');
  t.equal(await big('\xa012', 10), '7');
});

t.test('in base 0, the prefix of a BigInt gives its base', async (t) => {
  const values = { 123: '123', '-0x1F': '-31', '0b101': '5', '017': '15', 0: '0', '09': '7' };
  for (const [text, value] of Object.entries(values)) t.equal(await big(text, 0), value, text);
});

t.test('a BigInt has the digits of its base, and no others', async (t) => {
  t.equal(await big('-00Zz', 36), '-1295');
  t.equal(await big('12345601234560123456012', 7), '5321429469086527134');
  const refused = [
    ['8', 8],
    ['1.0', 10],
    ['-', 10],
    ['0', 1],
    ['1', 37],
    ['1', -2],
  ];
  for (const [text, base] of refused) t.equal(await big(text, base), '7', `${text} in ${base}`);
});

t.test('a long numeral', async (t) => {
  const nines = ['$S0 = repeat "9", 100000000', '$I0 = $S0', 'print $I0'];
  t.equal(await outputOfPir(nines), '-1', 'wraps as an integer');
  const hexadecimal = ['$S0 = repeat "f01", 200000', "$P0 = new 'BigInt'", '$P0[16] = $S0'];
  const comparison = ['$S1 = $P0[16]', '$I0 = iseq $S0, $S1', 'print $I0'];
  t.equal(await outputOfPir([...hexadecimal, ...comparison]), '1', 'is whole as a BigInt');
});

t.test("the byte 0xA0 does not part an array's items", async (t) => {
  const array = [
    "$I0 = find_type 'FixedIntegerArray'",
    '$P0 = new $I0, $S0',
    '$S1 = join " ", $P0',
  ];
  t.equal(await printed('(1\xa02,\t3)', ...array, 'print $S1'), '1 3');
});

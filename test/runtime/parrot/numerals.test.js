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

import t from 'tap';
import { outputOfPir } from '../../support/programs.js';

const printed = (...instructions) => outputOfPir(instructions);

t.test('a date of any year has its day of the year, and a year with no padding', async (t) => {
  const dates = [
    [1230767999, '365 Wed Dec 31 23:59:59 2008'],
    [-1, '364 Wed Dec 31 23:59:59 1969'],
    [-60584155200, '59 Tue Mar  1 12:00:00 50'],
    [-62167219201, '364 Fri Dec 31 23:59:59 -1'],
  ];
  for (const [seconds, expected] of dates) {
    const output = await printed(
      `$P0 = decodetime ${seconds}`,
      '$S0 = $P0[7]',
      `$S1 = gmtime ${seconds}`,
      'print $S0',
      'print " "',
      'print $S1',
    );
    t.equal(output, `${expected}\n\0`);
  }
});

t.test('a sleep of NaN seconds ends', async (t) => {
  t.equal(await printed('$N0 = -1.0', '$N0 = sqrt $N0', 'sleep $N0', 'print "woke"'), 'woke');
});

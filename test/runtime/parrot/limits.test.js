import t from 'tap';
import { outputOfPir } from '../../support/programs.js';

const HUGE = 2 ** 40;
const MANY_BITS = `$P0 = new 'FixedBooleanArray'; $P0 = 2000000000`;

/** The message that a handler gets from some instructions. */
function caught(instructions) {
  const handler = ['handler:', '.get_results ($P9, $S9)', 'print $S9'];
  return outputOfPir(['push_eh handler', ...instructions.split('; '), 'end', ...handler]);
}

t.test('an absurd allocation is an error that a program can catch', async (t) => {
  const allocations = [
    ...['ResizablePMCArray', 'FixedIntegerArray', 'FixedBooleanArray', 'Array'].map(
      (type) => `$P0 = new '${type}'; $P0 = ${HUGE}`,
    ),
    `$P0 = new 'ResizableStringArray'; $S0 = $P0[${HUGE}]`,
    `$P0 = new 'ResizableFloatArray'; $P0[9223372036854775807] = 1.0`,
    `$P0 = new 'ResizablePMCArray'; splice $P0, $P0, ${HUGE}, 0`,
    `$P0 = new 'Array'; $P1 = slice $P0[0 .. ${HUGE}]`,
    `$S0 = repeat "ab", ${HUGE}`,
    `$S0 = "ab"; again:; $S0 .= $S0; goto again`,
    `$P0 = split " ", "1"; $S0 = sprintf "%${HUGE}d", $P0`,
    `$P0 = split " ", "1"; $S0 = sprintf "%.${HUGE}f", $P0`,
    `$P0 = new 'Integer'; $P0 = 3; $P0 = $P0 ** ${HUGE}`,
    `$P0 = new 'Integer'; $P0 = ${HUGE}; $P0 = $P0 ** 500000000`,
    `$P0 = new 'BigInt'; $P0 = -${HUGE}; $P0 = $P0 ** 500000000`,
    `$S0 = repeat "a", 200000000; $P0 = split "a", $S0`,
    `$S0 = repeat unicode:"\\u0100", 150000000; $P0 = split "", $S0`,
    `$P0 = new 'BigInt'; $P0 = 1; $P0 = $P0 << ${HUGE}`,
    `$P0 = new 'BigInt'; $P0 = 1; $P0 = $P0 << 100000; dec $P0; $P0 = $P0 ** 100000`,
    `$P0 = new 'BigInt'; $S0 = repeat "z", 210000000; $P0[36] = $S0`,
    `$P0 = new 'SArray'; $P0 = ${HUGE}`,
    `${MANY_BITS}; $S0 = join "", $P0`,
    `${MANY_BITS}; $P1 = get_namespace $P0`,
  ];
  for (const instructions of allocations) {
    t.match(await caught(instructions), /memory/i, instructions);
  }
});

t.test('a long array of bits is edited in place', async (t) => {
  const bits = `$P0 = new 'ResizableBooleanArray'; $P0[199999999] = 1; delete $P0[1]`;
  t.equal(
    await caught(`${bits}; $I0 = $P0[199999998]; print $I0; $I0 = $P0; print $I0`),
    '1199999999',
  );
});

t.test('a word is one word, wherever it lies in a long text', async (t) => {
  const titles = `$S0 = repeat unicode:"\\u0101b ", 30000; $S1 = titlecase $S0`;
  const wanted = `$S2 = repeat unicode:"\\u0100b ", 30000`;
  t.equal(await caught(`${titles}; ${wanted}; $I0 = iseq $S1, $S2; print $I0`), '1');
});

t.test('a long string with astral characters', async (t) => {
  const text = '$S0 = repeat unicode:"a\\x{10000}", 200000';
  t.equal(await caught(`${text}; $I0 = find_cclass 8, $S0, 0, 500000; print $I0`), '400000');
  const sum = (start, step) =>
    `${text}; $I0 = ${start}; $I1 = 0; $I3 = 0; again:; $I2 = ord $S0, $I0; $I1 += $I2; ` +
    `$I0 += ${step}; inc $I3; if $I3 < 400000 goto again; print $I1`;
  const total = String(200_000 * (97 + 0x10000));
  t.equal(await caught(sum(0, 1)), total, 'read forwards');
  t.equal(await caught(sum(399_999, -1)), total, 'read backwards');
  const escaped = `${text}; $S1 = escape $S0; $S2 = repeat 'a\\x{10000}', 200000`;
  t.equal(await caught(`${escaped}; $I0 = iseq $S1, $S2; print $I0`), '1');
  t.equal(await caught(`${text}; $P0 = split "", $S0; $I0 = $P0; print $I0`), '400000');
});

t.test('a PMC that contains itself is an error where it cannot be followed', async (t) => {
  t.match(await caught(`$P0 = new 'Hash'; $P0['self'] = $P0; $P1 = clone $P0`), /recursion/);
  t.match(await caught(`$P0 = new 'Ref'; setref $P0, $P0; $I0 = $P0`), /recursion/);
  t.match(await caught(`$P0 = newclass 'A'; addparent $P0, $P0`), /class hierarchy/);
});

t.test('an imported program has no shell, and an environment of its own', async (t) => {
  t.equal(await caught(`$I0 = spawnw "true"`), 'This program has no shell');
  t.equal(await caught(`$P0 = new 'Env'; $I0 = elements $P0; print $I0`), '0');
  t.equal(await caught(`$P0 = new 'Env'; $S0 = $P0['constructor']; print $S0`), '');
});

t.test('what is not supported is named', async (t) => {
  t.equal(await caught(`$P0 = new 'ParrotThread'`), 'threads are not supported');
  t.equal(await caught(`$P0 = socket 2, 1, 0`), 'sockets are not supported');
  t.equal(await caught(`$P0 = open "ls", "-|"`), 'pipes are not supported');
  t.match(await caught(`$P0 = thaw "[1, {"`), /Cannot thaw/);
});

import t from 'tap';
import { run } from '../../support/programs.js';

const HUGE = 2 ** 40;

/** The message that a handler gets from some instructions. */
async function caught(instructions) {
  const source = `.sub main
    push_eh handler
    ${instructions.replaceAll('; ', '\n')}
    end
  handler:
    .get_results ($P9, $S9)
    print $S9
.end
`;
  const { stdout, stderr } = await run('limits.pir', source);
  return stdout + stderr;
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
    `$P0 = new 'BigInt'; $P0 = 1; $P0 = $P0 << ${HUGE}`,
  ];
  for (const instructions of allocations) {
    t.match(await caught(instructions), /memory/i, instructions);
  }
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

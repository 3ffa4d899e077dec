// Programs that run on a terminal.
import t from 'tap';
import { canMakeTerminal, node, startOnTerminal } from '../../support/processes.js';
import { inMain, run, script } from '../../support/programs.js';

const NEEDS_TERMINAL = { skip: !canMakeTerminal() && "there is no util-linux's script" };
const CTRL_C = '\x03';

const unbuffered = (how) => inMain(`$P0 = getstdout\n${how}\nprint "working"\nagain: goto again\n`);

const WORKS_FOREVER = {
  'a.t': 'do t.write(1, "working", 7); while (1) ; end',
  'a.ring': 'see "working" while true end',
  'setbuf.pir': unbuffered(`$P0.'setbuf'(0)`),
  'pioctl.pir': unbuffered('$I0 = pioctl $P0, 3, 0'),
};

for (const [name, source] of Object.entries(WORKS_FOREVER)) {
  t.test(`${name}: text shows before its line ends`, NEEDS_TERMINAL, async (t) => {
    const program = startOnTerminal(t, script(t, name, source));
    await program.until('stdout', 'working');
    program.child.stdin.write(CTRL_C);
    t.same(await program.ended, { status: 130, stdout: '^C', stderr: '' });
  });
}

t.test('a line shows as it ends', NEEDS_TERMINAL, async (t) => {
  const source = 'main { out "line\\nrest"; while (true) {} }';
  const program = startOnTerminal(t, script(t, 'a.ruri', source));
  await program.until('stdout', 'line\r\n');
  program.child.stdin.write(CTRL_C);
  t.equal((await program.ended).status, 130);
});

const SAY_IF_TERMINAL = `$I0 = $P0.'isatty'()\nprint $I0\n`;
const ASKS_OF_HANDLES = inMain(
  ['getstdin', 'getstdout', 'open "/dev/null", "<"']
    .map((handle) => `$P0 = ${handle}\n${SAY_IF_TERMINAL}`)
    .join(''),
);

t.test('isatty knows a terminal', NEEDS_TERMINAL, async (t) => {
  const { stdout } = await startOnTerminal(t, script(t, 'a.pir', ASKS_OF_HANDLES)).ended;
  t.equal(stdout, '110');
});

t.test('and finds none in a pipe, or in an imported program', async (t) => {
  t.equal(node([script(t, 'a.pir', ASKS_OF_HANDLES)]).stdout, '000');
  const files = { '/dev/null': '' };
  t.equal((await run('a.pir', ASKS_OF_HANDLES, { files })).stdout, '000');
});

t.test('a read of an opened terminal gives the line that was typed', NEEDS_TERMINAL, async (t) => {
  const source = inMain(`$P0 = open "/dev/tty", "<"\n${SAY_IF_TERMINAL}
    $S0 = read $P0, 100\n$I0 = length $S0\nprint $I0\n`);
  const program = startOnTerminal(t, script(t, 'a.pir', source));
  await program.until('stdout', '1');
  program.child.stdin.write('abc\n');
  t.equal((await program.ended).stdout, 'abc\r\n4');
});

// Only the subs that use a costly feature pay for it.
import t from 'tap';
import { transpile } from 'pentaglot';
import { run, sideBySide } from '../../../support/programs.js';

const sub = (name, ...lines) => `.sub ${name}\n${lines.join('\n')}\n.end\n`;

/** The text of one sub's function. */
function functionOf(name, ...subs) {
  const output = sideBySide('prog.pir', subs.join(''));
  return new RegExp(String.raw`^  function\*? ${name}\(.*?^  }`, 'ms').exec(output)[0];
}

t.test('frames', async (t) => {
  const subs = [
    sub('leaf', 'say 1'),
    sub('guarded', 'push_eh done', 'leaf()', 'done:'),
    sub('taker', '$P0 = new "Continuation"', 'set_addr $P0, here', 'here: say 2'),
    sub('waiter', 'taker()'),
  ];
  t.notMatch(functionOf('leaf', ...subs), 'frame');
  t.match(functionOf('guarded', ...subs), 'frame.recover(error)');
  t.notMatch(functionOf('guarded', ...subs), 'frame.run(');
  t.match(functionOf('waiter', ...subs), 'frame.run(');
  t.match(
    functionOf('leaf', subs[0], sub('spy', '$P0 = getinterp', '$P0 = $P0["sub"; 1]')),
    'frame',
  );
});

t.test('calls', async (t) => {
  const callee = sub('g', '.param int a', '.param string b :optional :named("b")', '.return (a)');
  t.match(functionOf('f', sub('f', 'g(1, "b" => 2)'), callee), 'g(1, intToString(2))');
  t.match(functionOf('f', sub('f', 'g($P0 :flat)'), callee), 'gSub.invoke(...flat($P0))');
  t.match(functionOf('f', sub('f', '.return g(1)'), callee), 'return g(1, NULL_STRING)');
  t.match(functionOf('f', sub('f', '.return g()'), sub('g', '.return f()')), 'tailCall(gSub)');
  t.notMatch(functionOf('f', sub('f', 'g(1)'), callee), 'depth');
  t.match(functionOf('f', sub('f', 'g()'), sub('g', 'f()')), 'g(depth + 1)');
});

t.test('only a program that asks for the compiler carries it', async (t) => {
  const carries = (line) =>
    transpile(sub('f', line), { filename: 'a.pir' }).code.includes('loadCompiler');
  t.notOk(carries('$P0 = compreg "Tcl"'));
  t.ok(carries('$P0 = compreg "PIR"'));
});

t.test('generated monsters', async (t) => {
  const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  const jumps = times(3000, (n) => `l${n}: inc $I0\nif $I0 == ${n % 7} goto l${(n * 31) % 3000}`);
  t.match(await run('a.pir', sub('f', '$I0 = 7', jumps, 'say $I0')), { stdout: '3007\n' });
  const chain = times(900, (n) => sub(`f${n}`, `.return f${n + 1}()`));
  t.match(await run('a.pir', `${chain}\n${sub('f900', 'say "end"')}`), { stdout: 'end\n' });
});

import t from 'tap';
import { SUBJECTS } from '../../../dist/runtime/ring/built-ins/subjects.js';
import { node } from '../../support/processes.js';
import { run, script } from '../../support/programs.js';
import { testCalls } from '../../support/ring-calls.js';

async function outputOf(source, options) {
  return (await run('t.ring', source, options)).stdout;
}

testCalls(t, 'built-ins');

t.test('input', async (t) => {
  const source = '? getstring() ? getnumber() + 1 ? getchar() ? input(2) ? input() ? getstring()';
  t.equal(await outputOf(source, { stdin: 'a b\n41\nxyzrest\n' }), 'a b\n42\nx\nyz\nrest\n\n');
});

t.test('the standard streams are files', async (t) => {
  const source = 'see "a" fputs(stdout, fgets(stdin, 9)) fputs(stderr, "b") perror("c")';
  t.match(await run('t.ring', source, { stdin: 'line\n' }), { stdout: 'aline\n', stderr: 'bc\n' });
});

t.test('the date and the time agree with timelist', async (t) => {
  const [date, ...fields] = (await outputOf('? date() see timelist()')).split('\n');
  t.match(fields[4], /^\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/);
  t.equal(date, `${fields[5]}/${fields[9]}/${fields[18]}`);
  t.equal(fields[16], `${fields[6]}:${fields[10]}:${fields[12]}`);
});

t.test('timelist follows a change of the time zone', async (t) => {
  const source = 'for zone in ["UTC", "Pacific/Honolulu"] sysset("TZ", zone) ? timelist()[20] next';
  t.equal(node([script(t, 't.ring', source)]).stdout, 'UTC\nHST\n');
});

t.test('a date that is millions of years away is out of range', async (t) => {
  const source = 'try adddays("01/01/2020", 2000000000) catch see cCatchError done';
  t.match(await outputOf(source), /^Bad parameters value, error in range/);
});

t.test('shutdown ends the program, even inside try', async (t) => {
  const result = await run('t.ring', 'try see 1 shutdown(7) catch see 2 done see 3');
  t.match(result, { stdout: '1', exitCode: 7 });
});

t.test('a complaint names its function', async (t) => {
  t.equal(await outputOf('left(1, 1)'), '\nLine 1 Bad parameter type! \nIn left() in file t.ring ');
  t.match(await outputOf('importpackage(:none)'), /R25.*: none \nIn importpackage\(\) in file/);
});

t.test('an imported program has no shell', async (t) => {
  t.match(await outputOf('try system("echo hi") catch see cCatchError done'), /^Error \(R47\)/);
});

t.test("what needs Ring's own machine is an error that names the function", async (t) => {
  for (const name of ['varptr', 'loadlib', 'ring_state_init', 'ringvm_calllist']) {
    const output = await outputOf(`try ${name}(1) catch see cCatchError done`);
    t.equal(output, `${name}() needs Ring's own virtual machine, and this is JavaScript`);
  }
});

t.test('no name stands in two tables', async (t) => {
  const names = Object.values(SUBJECTS).flatMap(Object.keys);
  t.same(names, [...new Set(names)]);
});

t.test("code can run in a caller's scope", async (t) => {
  const source = `outer()
    func outer() x = 1 inner() ? x
    func inner ? ringvm_scopescount() ringvm_evalinscope(2, "x++")`;
  t.equal(await outputOf(source), '3\n2\n');
});

t.test('number gives up on a long word that only starts as a numeral', async (t) => {
  for (const digits of ['copy("e1", 100)', 'copy("a", 1000000)']) {
    const source = `try ? number("0x" + ${digits} + "z") catch see cCatchError done`;
    t.match(await outputOf(source), /^Error \(R41\)/);
  }
});

t.test('a text with more parts than an array can hold', async (t) => {
  const withText = (code) =>
    outputOf(`text = copy(nl, 150000000) try ${code} catch see cCatchError done`);
  t.equal(await withText('see lines(text)'), '150000001');
  t.match(await withText('str2list(text)'), /^Error \(E2\)/);
  t.equal(await withText('see substr("<" + text + ">", nl, "")'), '<>');
});

t.test('the code of an eval ends at a NUL', async (t) => {
  t.equal(await outputOf(`eval("? 1" + char(0) + "? 2")  ? 3`), '1\n3\n');
  t.match(await outputOf(`eval('x = "a' + char(0) + 'b"')`), /\(S1\)[^]*\(R42\)/);
});

t.test('a long text is changed piece by piece', async (t) => {
  const source = `text = copy("aB" + char(233), 20000)
    ? hex2str(str2hex(text)) = text
    ? str2hexcstyle(text) = copy("0x61,0x42,0xe9,", 19999) + "0x61,0x42,0xe9"
    ? upper(text) = copy("AB" + char(233), 20000)
    ? print2str(copy("a\\t", 20000)) = copy("a" + tab, 20000)
    ? reverse(text) = copy(char(233) + "Ba", 20000)`;
  t.equal(await outputOf(source), '1\n1\n1\n1\n1\n');
});

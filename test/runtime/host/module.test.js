// Programs that are imported.
import { existsSync } from 'node:fs';
import t from 'tap';
import { isOutOfMemory } from '../../../dist/runtime/host/faults.js';
import { load, run } from '../../support/programs.js';
import { SAMPLES } from '../../support/samples.js';

for (const {
  name,
  file,
  fib,
  counter,
  prints,
  prompts,
  printsForever,
  recursesForever,
} of SAMPLES) {
  t.test(name, async (t) => {
    const module = await load(file, fib);
    t.equal(module.fib(20), 6765);
    t.match(module.default.run(), { exitCode: 0, stdout: '55', stderr: '' });
    t.equal((await run(file, prompts, { stdin: 'k\n' })).stdout, '? k');
    t.equal((await run(file, prints('né €'))).stdout, 'né €');

    const { default: program, tick } = await load(file, counter);
    const [first, second] = [program.instantiate().exports, program.instantiate().exports];
    t.same(
      [first.tick(), first.tick(), second.tick(), tick(), tick()],
      [1, 2, 1, 1, 2],
      'instances share nothing',
    );
    t.throws(() => second.fail(), { name: 'Fault', message: /ERROR|zero/ }, 'a fault is thrown');
    t.ok(second.tick() > 1, 'and the instance lives on');
    program.configure({});
    t.equal(tick(), 1, 'configure makes a fresh shared instance');

    const capped = await run(file, printsForever, { maxOutput: 12 });
    t.match(capped, { exitCode: 1, stdout: /^line\nline\nli$/, error: /limit of 12 bytes/ });
    t.match(await run(file, recursesForever), {
      exitCode: 1,
      stdout: /^before/,
      error: /overflow|depth/i,
    });

    const message = 'length out of bounds';
    const fails = () => {
      throw new RangeError(message);
    };
    for (const stream of ['stdin', 'onStdout']) {
      const { exitCode, error } = await run(file, prompts, { [stream]: fails });
      t.same([exitCode, error], [1, message], `what ${stream} throws is not the program's fault`);
    }
  });
}

t.test('an absurd allocation is an error of the language', async (t) => {
  const sources = {
    'a.ruri': 'main { word v; v = alloca(2000000000); }',
    'a.jas': '.constant\nN 2000000000\n.end-constant\n.main\nLDC_W N\nNEWARRAY\nPOP\n.end-main\n',
    'a.t': 'do var v[200000000]; end',
    'a.cl': 'MAIN { LOCAL v[2000000000] }',
  };
  for (const [file, source] of Object.entries(sources)) {
    t.match(await run(file, source), { exitCode: 1, error: /out of memory/ }, file);
  }
});

t.test("pushing past the most items is PIR's own error", async (t) => {
  for (const type of ['ResizableIntegerArray', 'ResizablePMCArray']) {
    const source = `.sub main\n$P0 = new '${type}'\n$P0 = 79999999\nmore: push $P0, 1\ngoto more\n.end`;
    t.match(await run('a.pir', source), { exitCode: 1, error: 'Out of memory' }, type);
  }
});

t.test('a table that the engine cannot grow is out of memory', async (t) => {
  t.ok(isOutOfMemory(new RangeError('Map maximum size exceeded')));
  t.notOk(isOutOfMemory(new RangeError('Maximum call stack size exceeded')));
});

t.test('a cap on output that is no number', async (t) => {
  const { default: program } = await load('a.ring', '? 1');
  t.throws(() => program.run({ maxOutput: NaN }), /maxOutput is NaN/);
  t.match(program.run({ maxOutput: null }), { exitCode: 0, stdout: '1\n' });
});

t.test('bytes may be an ArrayBuffer, and nothing else passes for empty', async (t) => {
  const bufferOf = (text) => new TextEncoder().encode(text).buffer;
  const source = bufferOf('load "b.ring" see read("c")');
  const { default: program } = await load('a.ring', source, {
    readFile: () => bufferOf('give line see line'),
  });
  t.equal(program.run({ stdin: bufferOf('in'), files: { c: bufferOf('put') } }).stdout, 'input');

  const later = async () => 'text';
  t.throws(() => load('a.ring', later()), /the source must be text or bytes, not Promise/);
  t.throws(() => load('a.ring', source, { readFile: later }), /the result of readFile must be/);
  t.throws(() => program.run({ stdin: 5 }), /stdin must be text or bytes, not Number/);
  t.throws(() => program.run({ files: { c: null } }), /the file c must be/);
  t.match(program.run({ stdin: later }), { exitCode: 1, error: /a piece of stdin must be/ });
});

t.test('a collection of the wrong kind is refused, and does not pass for empty', async (t) => {
  const { default: program } = await load('a.ring', '? sysargv[3]');
  t.throws(() => program.run({ args: 'abc' }), /args must be an array, not String/);
  for (const option of ['files', 'env', 'imports']) {
    const message = `${option} must be an object, not Map`;
    t.throws(() => program.run({ [option]: new Map() }), { name: 'TypeError', message });
  }
  t.throws(() => load('a.ring', '', { includePaths: 'lib' }), /includePaths must be an array/);
});

t.test('output can be streamed, and input pulled', async (t) => {
  const events = [];
  const pieces = ['b', 'a'];
  const result = await run('a.ruri', 'main { out "1\\n2"; out in; out in; out in + 48; }', {
    stdin: () => events.push('read') && pieces.pop(),
    onStdout: (text) => events.push(text),
  });
  t.same(events, ['1\n2', 'read', 'a', 'read', 'b', 'read', '0']);
  t.equal(result.stdout, '');
});

t.test('a program cannot catch what a listener throws, and its caller can', async (t) => {
  const source = 'func main() try ? 1 catch see "caught" done';
  const { default: program } = await load('a.ring', source);
  const thrown = new RangeError('bad length');
  const onStdout = (text) => {
    if (text === '1\n') throw thrown;
  };
  t.match(program.run({ onStdout }), { exitCode: 1, error: 'bad length' });
  t.equal(t.throws(program.instantiate({ onStdout }).exports.main), thrown);
});

t.test('what is thrown need not be an Error to give its message', async (t) => {
  const fail = () => {
    throw { message: 'no room' };
  };
  t.equal((await run('a.ring', '? 1', { onStdout: fail })).error, 'no room');
  const source = 'try fail() catch see cCatchError done';
  t.equal((await run('a.ring', source, { imports: { fail } })).stdout, 'no room');
});

t.test('raw bytes, and a halt', async (t) => {
  const result = await run('a.t', 'do t.write(1, packed [0, 255], 2); halt 42; end');
  t.same([result.exitCode, [...result.stdoutBytes], result.error], [42, [0, 255], undefined]);
});

t.test("an instance's output waits to be taken", async (t) => {
  const instance = (await load('a.cl', 'FUNCTION say(n) OUTN n MAIN {}')).default.instantiate();
  instance.exports.say(1);
  instance.exports.say(2);
  t.same([instance.takeOutput().stdout, instance.takeOutput().stdout], ['12', '']);
});

t.test('files are in memory, and only those that are given', async (t) => {
  const source = `use t3x: t;
    do var f, b::20;
      if (t.open("package.json", T3X.OREAD) >= 0 \\/ t.create("missing/x") >= 0) halt 1;
      f := t.open("./dir/../dir/a.txt", T3X.ORDWR);
      t.seek(f, 2, T3X.SEEK_END);
      t.write(1, b, t.read(f, b, 20));
      t.write(f, "!", 1);
      t.close(f);
      t.write(t.create("made.txt"), "new", 3);
      t.rename("made.txt", "dir/b.txt");
      t.remove("gone");
    end`;
  const given = { 'dir/a.txt': Buffer.from('hello'), gone: '' };
  const { exitCode, stdout, files } = await run('a.t', source, { files: given });
  const texts = Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]);
  t.same(
    [exitCode, stdout, Object.fromEntries(texts)],
    [0, 'lo', { 'dir/a.txt': 'hello!', 'dir/b.txt': 'new' }],
  );
  t.equal(given['dir/a.txt'].toString(), 'hello');
  t.notOk(existsSync('made.txt'));
});

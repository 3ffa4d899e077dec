import t from 'tap';
import { transpile } from 'pentaglot';
import { load, run } from '../../support/programs.js';
import { testCalls } from '../../support/ring-calls.js';

const LOAD = 'load "stdlib.ring"\n';

async function outputOf(source, options) {
  return (await run('t.ring', LOAD + source, options)).stdout;
}

testCalls(t, 'library', LOAD);

t.test('what the library prints', async (t) => {
  t.equal(await outputOf('fridays(2021, 2021)'), '2021-08-13 is friday\n');
  t.equal(await outputOf('s = new Stack([1, 2]) s.printLn()'), '2\n1\n\n');
  t.equal(await outputOf('t = new Tree t.add("a") { add("b") } t.add("c") t.print()'), 'a\nb\nc\n');
});

t.test('arguments and files', async (t) => {
  t.equal(await outputOf('see appArguments()', { args: ['x', 'y'] }), 'x\ny\n');
  const files = { 'd/a.txt': '', 'd/e/b.txt': '', 'd/c.ring': '' };
  t.equal(await outputOf('see listAllFiles("d", "*.txt")', { files }), 'd/a.txt\nd/e/b.txt\n');
});

t.test("a program's globals and functions do not disturb it", async (t) => {
  const source = `product = 7 items = [1, 2] tab = 0
    permutation(items)
    see "" + factorial(3) + product + items[1] + len(split("a" + char(9) + "b", " "))
    func swap x, y raise("not the built-in function")`;
  t.equal(await outputOf(source), '6722');
});

t.test('a class that needs a C extension fails only when used', async (t) => {
  const output = await outputOf('see "ran " try new SQLite catch see cCatchError done');
  t.equal(output, 'ran The class sqlite needs a C extension, which JavaScript cannot load');
});

t.test('the packages of an installed Ring are found, but not its standard library', async (t) => {
  const files = {
    'ring/bin/load/greet.ring': 'load "/../../libraries/greet.ring"',
    'ring/bin/load/stdlibcore.ring': 'loadlib("libring.so")',
    'ring/libraries/greet.ring': 'load "stdlibcore.ring"\nfunc greet c ? capitalized(c)',
  };
  const options = { includePaths: ['ring/bin/load'], readFile: (path) => files[path] };
  const module = await load('t.ring', 'load "greet.ring"\ngreet("ring")', options);
  t.equal(module.default.run().stdout, 'Ring\n');
});

t.test('only what a program uses is linked', (t) => {
  const { code } = transpile(`${LOAD}debug = list(2) ? gcd(4, 6)`, { filename: 't.ring' });
  t.match(code, /function gcd\(/);
  t.notMatch(code, /matrixMulti|class Debug|compileEval/);
  t.end();
});

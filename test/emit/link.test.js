// A program carries the members of its runtime that it may use, and no others.
import { transpile } from 'pentaglot';
import t from 'tap';
import { load, run } from '../support/programs.js';

const main = (...lines) => `.sub main\n${lines.join('\n')}\n.end\n`;
const compiled = (source) => transpile(source, { filename: 'prog.pir' }).code;

const ARRAY = "$P0 = new 'ResizablePMCArray'";

t.test('a method is linked where the program calls it', async (t) => {
  const source = main(ARRAY, 'unshift $P0, 1.5', '$N0 = $P0[0]', 'print $N0');
  t.match(compiled(source), /^ {2}unshiftNumber\(/m);
  t.equal((await run('prog.pir', source)).stdout, '1.500000');
  t.notMatch(compiled(main(ARRAY)), /^ {2}unshiftNumber\(/m);
});

t.test("a type's built-in methods are linked where methods are sought", async (t) => {
  const source = main("$P0 = new 'String'", "$P0 = 'AB'", "$P1 = $P0.'lower'()", 'print $P1');
  t.equal((await run('prog.pir', source)).stdout, 'ab');
  t.match(compiled(source), 'stringMethods');
  t.notMatch(compiled(main("$P0 = new 'String'", 'print $P0')), 'stringMethods');
});

t.test('code that is compiled later finds every method', async (t) => {
  const later = main(ARRAY, 'unshift $P0, 1.5', '$N0 = $P0[0]', 'print $N0');
  const source = main("$P0 = compreg 'PIR'", `$P1 = $P0(${JSON.stringify(later)})`, '$P1()');
  t.equal((await run('prog.pir', source)).stdout, '1.500000');
});

t.test('what users may call is linked though the program never does', async (t) => {
  const { default: program } = await load('prog.t', 'var g; first(v) return v[0]; do end');
  const { memory } = program.instantiate();
  t.same(memory.readVector(memory.vector([4, 5]), 2), [4, 5]);
  t.equal(memory.readString(memory.string('text')), 'text');
});

// Sources in which two sizes do multiply. The limit on the compiler's work ends each.
import t from 'tap';
import { inMain, LEAN, repeat } from '../support/large-sources.js';
import { withLowerLimit } from '../support/lower-limits.js';
import { errorsOf } from '../support/programs.js';

/** None of these sources is at fault in its first two lines. */
const STEPS = /^(?![12]:).*limit of 50000000 steps/;

/**
 * To be quick, this lowers the limit to a fiftieth.
 *
 * @param source takes the second size. With a small one it compiles, so the product is the cause.
 */
function refuses(name, file, size, source, options) {
  t.test(name, async (t) => {
    const errorsOf = withLowerLimit(t, 'steps', 50);
    t.match(errorsOf(file, source(size), { ...LEAN, ...options })[0], STEPS);
    t.same(errorsOf(file, source(1), { ...LEAN, ...options }), []);
  });
}

const inLoops = (depth, code) =>
  `l = [1]\n${'while 1\n'.repeat(depth)}${code}${'end\n'.repeat(depth)}`;

const fieldsWithinFields = (count) => (depth) =>
  `GLOBAL x;\nMAIN {\n${`x${'.x'.repeat(depth)} = 1;\n`.repeat(count)}}`;

t.test('at the full limit', async (t) => {
  t.match(errorsOf('a.cl', fieldsWithinFields(2000)(200))[0], STEPS);
});

refuses('many assignments to fields within fields', 'a.cl', 200, fieldsWithinFields(100));

refuses(
  'much code under many assignments',
  'a.ruri',
  200,
  (depth) => `main {\nword a;\n${'a[a] = '.repeat(depth)}a${'+a'.repeat(6000)}; }`,
);

refuses('many uses of a name from many scopes away', 'a.t', 400, (depth) => {
  const scopes = repeat(depth, (n) => `do var v${n};\n`);
  return `do var x;\n${scopes}${'x := x + x;'.repeat(5000)}${'end '.repeat(depth + 1)}`;
});

refuses('many locals, each of which must hide no name from far away', 'a.t', 400, (depth) => {
  const blocks = 'do var v; v := 1; end\n'.repeat(7000);
  return `do var x;\n${'while (x)\n'.repeat(depth)}do ${blocks} end end`;
});

refuses('many uses of a name from many blocks of names away', 'a.pir', 199, (depth) =>
  inMain(`.local int x\n${'.namespace n\n'.repeat(depth)}${'x = x + x\n'.repeat(8000)}`),
);

refuses('many exits from many loops', 'a.ring', 400, (depth) =>
  inLoops(depth, `exit ${depth}\n`.repeat(4000)),
);

refuses('many assignments to items, in many loops', 'a.ring', 400, (depth) =>
  inLoops(depth, 'l[1] = 2\n'.repeat(8000)),
);

refuses("many assignments to a loop's item, in many loops", 'a.ring', 400, (depth) =>
  inLoops(depth, `for x in l\n${'x = 2\n'.repeat(8000)}next\n`),
);

refuses('many uses of a long macro that leaves little text', 'a.pir', 1 << 16, (length) => {
  const name = 'p'.repeat(length);
  return `.macro m(${name})\n.${name}\n.endm\n${inMain('.m(noop)\n'.repeat(2000))}`;
});

refuses('many heirs of many ancestors', 'a.ring', 199, (depth) => {
  const ancestors = repeat(depth, (n) => `class b${n + 1} from b${n}\n`);
  return `class b0\n${ancestors}${repeat(2000, (n) => `class c${n} from b${depth}\n`)}`;
});

refuses('many uses of a long constant', 'a.pir', 1 << 16, (length) =>
  inMain(`.const string s = "${'a'.repeat(length)}"\n${'$P0 = new s\n'.repeat(1000)}`),
);

refuses(
  'many names of libraries that are not there',
  'a.pir',
  2000,
  (count) => inMain(`\nload_bytecode $S0\n${repeat(count, (n) => `print "f${n}.pbc"\n`)}`),
  { readFile: () => undefined },
);

// Sources in which two sizes do multiply. The limit on the compiler's work ends each.
import t from 'tap';
import { inBlocks, inMain, repeat } from '../support/large-sources.js';
import { errorsOf } from '../support/programs.js';

/** None of these sources is at fault where it starts. */
const STEPS = /^(?!1:1 ).*limit of 50000000 steps/;

function refuses(name, file, source, options) {
  t.test(name, async (t) => t.match(errorsOf(file, source(), options)[0], STEPS));
}

refuses(
  'much code under many assignments',
  'a.ruri',
  () => `main { word a; ${'a[a] = '.repeat(200)}a${'+a'.repeat(300_000)}; }`,
);

refuses(
  'many assignments to fields within fields',
  'a.cl',
  () => `GLOBAL x;\nMAIN { ${`x${'.x'.repeat(200)} = 1;`.repeat(2000)} }`,
);

refuses(
  'many uses of a name from many scopes away',
  'a.t',
  () =>
    `do var x; ${repeat(500, (n) => `do var v${n}; `)}${'x := x + x;'.repeat(200_000)}${'end '.repeat(501)}`,
);

refuses('many uses of a name from many blocks of names away', 'a.pir', () =>
  inMain(`.local int x\n${'.namespace n\n'.repeat(199)}${'x = x + x\n'.repeat(400_000)}`),
);

refuses('many exits from many loops', 'a.ring', () => inBlocks('while 1\n', 'exit 500\n', 'end\n'));

refuses('many uses of a long macro that leaves little text', 'a.pir', () => {
  const name = 'p'.repeat(1 << 20);
  return `.macro m(${name})\n.${name}\n.endm\n${inMain('.m(noop)\n'.repeat(100_000))}`;
});

refuses(
  'many heirs of many ancestors',
  'a.ring',
  () =>
    `class b0\n${repeat(199, (n) => `class b${n + 1} from b${n}\n`)}${repeat(90_000, (n) => `class c${n} from b199\n`)}`,
);

refuses('many uses of a long constant', 'a.pir', () =>
  inMain(`.const string s = "${'a'.repeat(1 << 20)}"\n${'$P0 = new s\n'.repeat(10_000)}`),
);

refuses(
  'many names of libraries that are not there',
  'a.pir',
  () => inMain(`load_bytecode $S0\n${repeat(100_000, (n) => `print "f${n}.pbc"\n`)}`),
  { readFile: () => undefined },
);

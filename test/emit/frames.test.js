// Functions with more variables than V8's stack has room for.
import t from 'tap';
import { inMain, LEAN, repeat } from '../support/large-sources.js';
import { load } from '../support/programs.js';

const MANY = 130_000;
const names = repeat(MANY, (n) => `, v${n}`).slice(1);
const PRINT = 't.write(1, "k", 1);';

const SOURCES = {
  'unused globals': ['a.cl', `GLOBAL ${names}; MAIN { OUTS "k" }`],
  'counters of loops': ['a.t', `do ${'do var i; for (i=0,1); end '.repeat(MANY)} ${PRINT} end`],
  'variables of the top level': ['a.ring', `${repeat(MANY, (n) => `v${n} = "k"\n`)}see v7`],
  registers: ['a.pir', inMain(`${repeat(MANY, (n) => `$S${n} = "k"\n`)}print $S7\n`)],
};

for (const [name, [file, source]] of Object.entries(SOURCES)) {
  t.test(name, async (t) => {
    const { default: program } = await load(file, source, LEAN);
    t.match(program.run(), { stdout: /^k$/, exitCode: 0 });
  });
}

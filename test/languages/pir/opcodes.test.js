// The passes look at opcodes by name, and must allow for every form that a name has.
import { parse } from '@babel/parser';
import { transpile } from 'pentaglot';
import t from 'tap';
import { OPCODE_TABLES } from '../../../dist/lib/languages/pir/opcodes/tables.js';
import { inMain, LEAN } from '../../support/large-sources.js';
import { run } from '../../support/programs.js';

const CONSTANTS = { I: '1', N: '1.5', S: '"a"' };

function operand({ type, isWritten }, index, prefersConstant) {
  if (type === 'L' || type === 'A') return 'top';
  if (type === 'K') return prefersConstant ? '["a"]' : `[$I${index}]`;
  return (prefersConstant && !isWritten && CONSTANTS[type]) || `$${type}${index}`;
}

function instruction({ name, parameters }, prefersConstant) {
  const operands = parameters.map((each, index) => operand(each, index, prefersConstant));
  return `${name} ${operands.join(', ')}`;
}

/** The first operand of the others describes the rest. The cases have those. */
const isOrdinary = ({ name }) => !/^(?:set_args|get_params|set_returns|get_results)$/.test(name);

for (const [subject, opcodes] of Object.entries(OPCODE_TABLES)) {
  t.test(`every form compiles to valid JavaScript: ${subject}`, async (t) => {
    for (const prefersConstant of [false, true]) {
      const subs = opcodes
        .filter(isOrdinary)
        .map((each) => inMain(`top:\n${instruction(each, prefersConstant)}\n`));
      const source = subs.map((sub, index) => sub.replace('main :main', `f${index}`)).join('');
      const { code } = transpile(source, { filename: 'a.pir', runtime: 'import', ...LEAN });
      t.doesNotThrow(() => parse(code, { sourceType: 'module' }));
    }
  });
}

t.test('new with only a string register', async (t) => {
  t.equal((await run('a.pasm', 'set S0, "a"\nnew S0\nprint S0\nprint "b"\nend\n')).stdout, 'b');
});

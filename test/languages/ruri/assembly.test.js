// Random IJVM code, against a plain stack machine.
import fc from 'fast-check';
import { transpile } from 'pentaglot';
import t from 'tap';
import { errorsOf, run } from '../../support/programs.js';
import { property } from '../../support/property.js';

const INPUT = 'the quick brown fox';

/** For each line: how many words it needs, and what it does to the machine `m`. */
const LINES = {
  'BIPUSH 7': [0, () => [7]],
  'BIPUSH 200': [0, () => [-56]],
  'ILOAD x': [0, (m) => [m.x]],
  'ILOAD y': [0, (m) => [m.y]],
  'ISTORE x': [1, (m, a) => void (m.x = a)],
  'ISTORE y': [1, (m, a) => void (m.y = a)],
  'IINC x 3': [0, (m) => void (m.x = (m.x + 3) | 0)],
  IN: [0, (m) => [INPUT.charCodeAt(m.read++) || 0]],
  OUT: [1, (m, a) => void m.output.push(a & 255)],
  DUP: [1, (_, a) => [a, a]],
  POP: [1, () => []],
  SWAP: [2, (_, a, b) => [b, a]],
  IADD: [2, (_, a, b) => [(a + b) | 0]],
  ISUB: [2, (_, a, b) => [(a - b) | 0]],
  'INVOKEVIRTUAL minus': [3, (m, _, a, b) => m.output.push(a & 255) && [(a - b) | 0]],
  'BIPUSH 3\nIAND\nIGET': [1, (m, a) => [m.cells[a & 3]]],
  'BIPUSH 3\nIAND\nIPUT': [2, (m, value, a) => void (m.cells[a & 3] = value)],
  'here#:': [0, () => []],
  'IFLT skip#\nIINC y 1\nskip#:': [1, (m, a) => void (m.y = (m.y + (a < 0 ? 0 : 1)) | 0)],
  'IFLT skip#\nBIPUSH 9\nskip#:': [1, (_, a) => (a < 0 ? [] : [9])],
};

const anyCode = fc.array(fc.constantFrom(...Object.keys(LINES)), { minLength: 30, maxLength: 60 });

property(
  t,
  'stack code keeps its order as expressions',
  150,
  [anyCode, fc.boolean()],
  async (candidates, mayVary) => {
    const machine = { x: 0, y: 0, read: 0, output: [], cells: [0, 0, 0, 0] };
    const stack = [];
    const lines = candidates.filter((line) => {
      const [needs, perform] = LINES[line];
      if (stack.length < needs || (!mayVary && line.includes('BIPUSH 9'))) return false;
      stack.push(...(perform(machine, ...stack.splice(stack.length - needs)) ?? []));
      return true;
    });
    const source = `.main\n.var\nx\ny\n.end-var
    ${lines.map((line, index) => line.replaceAll('#', index)).join('\n')}
    ${'OUT\n'.repeat(stack.length)}ILOAD x\nOUT\nILOAD y\nOUT\n.end-main
    .method minus(a, b)\nILOAD a\nOUT\nILOAD a\nILOAD b\nISUB\nIRETURN\n.end-method`;
    const expected = [...machine.output, ...stack.reverse(), machine.x, machine.y].map(
      (word) => word & 255,
    );
    return String((await run('a.jas', source, { stdin: INPUT })).stdoutBytes) === String(expected);
  },
);

t.test('a file with constants, characters, arrays and a macro', async (t) => {
  const source = `.constant\nSIZE 0x2\n.end-constant\n.main\n.var\nref\n.end-var
    #print "a\\n"
    ldc_w SIZE\nNEWARRAY\nISTORE ref
    BIPUSH 'M\nBIPUSH 01\nILOAD ref\nIASTORE
    BIPUSH 0b1\nILOAD ref\nIALOAD\nOUT // a comment\n.end-main`;
  t.equal((await run('a.jas', source)).stdout, 'a\nM');
});

t.test('a method with no parameters needs no parentheses', async (t) => {
  const source =
    '.main\nBIPUSH 0\nINVOKEVIRTUAL f\nOUT\n.end-main\n.method f\nBIPUSH 65\nIRETURN\n.end-method';
  t.equal((await run('a.jas', source)).stdout, 'A');
});

t.test('refusals', async (t) => {
  t.same(errorsOf('a.jas', '.main\nNETBIND\nBIPUSH 256\nGOTO\nGOTO nowhere\n.end-main'), [
    '2:1 the instruction NETBIND is not supported',
    "3:8 '256' is not a byte; a byte is a character or a number from -128 to 255",
    '4:1 GOTO takes 1 operand, but is given 0',
    "5:6 undeclared label 'nowhere'",
  ]);
});

t.test('the code in an asm string keeps its places, past line ends and escapes', async (t) => {
  const errorsIn = (code) => errorsOf('a.ruri', `main {\n  asm "${code}";\n}`);
  t.same(errorsIn('NOP\n  NOP ,'), ["3:7 expected the end of the line, but found ','"]);
  t.match(errorsIn(String.raw`NOP\n\tNOP\nPOPP`)[0], /^2:20 unknown instruction 'POPP'/);
  t.match(errorsIn(String.raw`NOP // \\n \z \"\nPOPP`)[0], /^2:26 unknown instruction 'POPP'/);
  t.same(errorsIn(''), []);
  t.same(errorsOf('a.ruri', 'main { asm "NOP; }'), ['1:12 this string has no closing quote']);

  const commented = 'main { asm "BIPUSH 1 // first\nOUT // second"; }';
  t.match(transpile(commented, { filename: 'a.ruri' }).code, /\/\/ first\n[^]*\/\/ second\n/);
});

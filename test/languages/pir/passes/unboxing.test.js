// A program behaves the same whether its Integers and Floats are PMCs or bare values.
import fc from 'fast-check';
import t from 'tap';
import { run, sideBySide } from '../../../support/programs.js';
import { property } from '../../../support/property.js';

/** It never applies, but a program that has it keeps every PMC. */
const OVERLOAD = '.sub __repeat :multi(Hash, Hash)\n.end\n';
const SHOW = '.sub show\n.param pmc value\n$S0 = typeof value\nsay $S0\nsay value\n.end\n';

const pmc = fc.nat(3).map((number) => `$P${number}`);
const integer = fc.constantFrom(
  ...['0', '1', '-3', '7', '$I0', '2147483647', '4294967296'],
  ...['9007199254740991', '-9007199254740993', '9223372036854775807'],
);
const native = fc.oneof(integer, integer, integer, fc.constantFrom('0.5', '-2.0', '1e19'));
const operand = fc.oneof(pmc, native);
const operator = fc.constantFrom('add', 'add', 'sub', 'mul', 'mul', 'mod', 'div');
const type = fc.constantFrom("'Integer'", "'Integer'", "'Integer'", "'Float'");
const relation = fc.constantFrom('iseq', 'islt', 'isge');

/** A template whose holes are arbitraries. */
const line = (texts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));

const calculation = fc.oneof(
  line`${operator} ${pmc}, ${operand}`,
  line`${operator} ${pmc}, ${pmc}, ${operand}`,
  line`n_${operator} ${pmc}, ${pmc}, ${operand}`,
  line`${fc.constantFrom('inc', 'dec', 'say')} ${pmc}`,
  line`set ${pmc}, ${native}`,
  line`assign ${pmc}, ${operand}`,
  line`new ${pmc}, ${type}`,
  line`${relation} $I1, ${pmc}, ${pmc}\nsay $I1`,
  line`set $I1, ${pmc}\nsay $I1`,
  line`set $N1, ${pmc}\nsay $N1`,
  line`${fc.constantFrom('if', 'unless')} ${pmc} goto passed#\nsay 'on'\npassed#:`,
);
const escape = fc.oneof(
  line`set ${pmc}, ${pmc}`,
  line`push $P9, ${pmc}`,
  line`show(${pmc})`,
  line`new ${pmc}, 'Undef'`,
);
const step = fc.tuple(fc.oneof({ arbitrary: calculation, weight: 8 }, escape), fc.nat(4));
const start = fc.tuple(type, fc.option(integer));

/** One step in five is skipped in the first round. A `#` in a label stands for the step's number. */
function spellSteps(steps) {
  return steps.map(([text, chance], index) => {
    const guarded = chance === 0 ? `unless $I0 goto skip#\n${text}\nskip#:` : text;
    return guarded.replaceAll('#', index);
  });
}

property(
  t,
  'loops of operations on scalars',
  60,
  [fc.tuple(start, start, start, start), fc.array(step, { maxLength: 7, size: 'max' })],
  async (starts, steps) => {
    const source = [
      '.sub main',
      "$P9 = new 'ResizablePMCArray'",
      ...starts.flatMap(([name, value], index) => [
        `$P${index} = new ${name}`,
        value === null ? '' : `$P${index} += ${value}`,
      ]),
      'round:',
      ...spellSteps(steps),
      'inc $I0',
      'if $I0 < 3 goto round',
      ...starts.map((_, index) => `show($P${index})`),
      "$S0 = join ' ', $P9",
      'say $S0',
      '.end',
      SHOW,
    ].join('\n');
    const unboxed = await run('prog.pir', source);
    const boxed = await run('prog.pir', source + OVERLOAD);
    return JSON.stringify(unboxed) === JSON.stringify(boxed);
  },
);

const compiled = (lines, rest = '') =>
  sideBySide('prog.pir', `.sub f\n${lines.join('\n')}\n.end\n${rest}`)
    .split('-----\n')
    .at(-1);

const COUNTER = ["$P0 = new 'Integer'", 'a: $P0 += 3', 'if $P0 < 99 goto a', '.return ($P0)'];

t.match(compiled(COUNTER), 'addUnboxed($P0, 3)', 'an Integer is a value in a local');
t.match(compiled(COUNTER), 'boxUnboxed($P0)', 'until it leaves');
t.match(compiled(["$P0 = new 'Float'", '$P0 *= 1.5', 'say $P0']), '*= 1.5', 'a Float is a number');
t.notMatch(
  compiled([...COUNTER.slice(0, 2), '$I0 = $P0', 'if $P0 goto a', '.return ($I0)']),
  /\bboxUnboxed/,
  'a test or a read makes no PMC',
);
t.notMatch(compiled(COUNTER, OVERLOAD), 'Unboxed', 'an overload keeps it a PMC');
t.notMatch(compiled(["$P0 = new 'Integer'", '$P0 = 1', 'f($P0)']), 'Unboxed', 'a store is left');

// Sources in which two sizes could multiply. Each would take minutes if they did.
import { transpile } from 'pentaglot';
import t from 'tap';
import { inBlocks, inMain, LEAN, repeat } from '../support/large-sources.js';
import { errorsOf, load, run } from '../support/programs.js';

const list = (count, item, separator = ',') =>
  Array.from({ length: count }, (_, n) => item(n)).join(separator);

function prints(name, file, source, expected) {
  t.test(name, async (t) => t.equal((await run(file, source())).stdout, expected));
}

function compiles(name, file, source, part) {
  t.test(name, async (t) => {
    t.ok(transpile(source(), { filename: file, ...LEAN }).code.includes(part));
  });
}

function refuses(name, file, source, message) {
  t.test(name, async (t) => t.match(errorsOf(file, source())[0], message));
}

prints(
  'a sum whose terms get their types one after another',
  'a.ring',
  () => `${repeat(20_000, (n) => `v${n} = 1\n`)}
    for pass = 1 to 2
      total = ${list(20_000, (n) => `v${n}`, '+')}
      ${repeat(19_999, (n) => `v${n} = v${n + 1}\n`)}
      v19999 = nl
    next
    see type(total)`,
  'STRING',
);

prints(
  'a long subject and a long body of a loop',
  'a.ring',
  () =>
    `n = 1 y = 0 for i in 49_999:(n${'+n'.repeat(49_999)})\n${'y++\n'.repeat(50_000)}next see y`,
  '100000',
);

t.test('packages loaded in loops, within each other', async (t) => {
  const readFile = (path) => {
    const next = parseInt(path) + 1;
    return next < 40 ? `for i = 1 to 1 load package "${next}.ring" next` : 'see "k"';
  };
  const program = await load('a.ring', 'load "0.ring"', { readFile });
  t.equal(program.default.run().stdout, 'k');
});

compiles(
  'many heirs of a long class region',
  'a.ring',
  () => `class b\n${'a = 1\n'.repeat(30_000)}${repeat(10_000, (n) => `class c${n} from b\n`)}`,
  'class c9999 extends b',
);

t.test('many heirs of a method with many parameters', async (t) => {
  const heirs = repeat(10_000, (n) => `class c${n} from b\n`);
  const source = `class b func m ${list(9000, (n) => `p${n}`)}\n${heirs}`;
  t.match(transpile(source, { filename: 'a.ring' }).declarations, 'HostClass<HostObject>');
});

compiles(
  'many objects of a class with many getters',
  'a.ring',
  () =>
    `f() func f\n${'new c\n'.repeat(30_000)}class c\n${repeat(10_000, (n) => `func get${n}\n`)}`,
  'new c()',
);

prints(
  'many calls that leave out many parameters',
  'a.pir',
  () =>
    `${inMain('f(7)\n'.repeat(20_000))}.sub f\n.param int a\n${repeat(2000, (n) => `.param int p${n} :optional\n`)}print a\nend\n.end\n`,
  '7',
);

prints(
  'a macro with many parameters',
  'a.pir',
  () =>
    `.macro m(${list(50_000, (n) => `p${n}`)})\n${'print .p49999\n'.repeat(50_000)}.endm\n${inMain(`.m(${list(50_000, (n) => n % 10)})\n`)}`,
  '9'.repeat(50_000),
);

prints(
  'many handlers in one loop',
  'a.pir',
  () => inMain(`${repeat(20_000, (n) => `l${n}: push_eh l${n}\n`)}if $I0 goto l0\nprint 7\n`),
  '7',
);

prints(
  'many exits that are each reached from two far places',
  'a.pir',
  () => {
    const tests = (offset) =>
      repeat(20_000, (n) => `if $I0 == ${offset + n} goto j${n}\ninc $I1\n`);
    const exits = repeat(20_000, (n) => `j${n}: print ${n}\nend\n`);
    return inMain(`$I0 = 20007\n${tests(0)}${tests(20_000)}${exits}`);
  },
  '7',
);

prints(
  'a long chain of backward jumps with a word on the stack',
  'a.jas',
  () =>
    `.main\nBIPUSH 107\nGOTO l30000\nl0: OUT\nHALT\n${repeat(30_000, (n) => `l${n + 1}: GOTO l${n}\n`)}.end-main\n`,
  'k',
);

prints(
  'many statements above many words',
  'a.jas',
  () => `.main\n${'BIPUSH 107\n'.repeat(30_000)}${'OUT\n'.repeat(30_000)}.end-main\n`,
  'k'.repeat(30_000),
);

prints(
  'a sum that grows between statements',
  'a.jas',
  () =>
    `.main\n.var\nb\n.end-var\nBIPUSH 0\n${'BIPUSH 1\nIADD\nIINC b 1\n'.repeat(25_600 + 107)}OUT\n.end-main\n`,
  'k',
);

compiles(
  'many locals, deep down',
  'a.t',
  () =>
    `do var ${list(100_000, (n) => `v${n}`)}; ${'while (1) '.repeat(200)} do ${repeat(100_000, (n) => `v${n} := 1;`)} end end`,
  'const v99999 = 1',
);

compiles(
  'many objects of a class with many methods, beside the standard library',
  'a.ring',
  () =>
    `load "stdlib.ring" f() func f\n${'new c\n'.repeat(30_000)}class c\n${repeat(30_000, (n) => `func m${n}\n`)}`,
  'new c()',
);

prints(
  'many renamings of an operator',
  'a.ring',
  () =>
    `${'ChangeRingOperator + @\nChangeRingOperator @ +\n'.repeat(200_000)}ChangeRingOperator * !\nsee 1+2!3`,
  '7',
);

prints(
  'many numbers in PMCs, all passed to one call',
  'a.pir',
  () => {
    const numbers = repeat(8000, (n) => `$P${n} = new 'Integer'\ninc $P${n}\n`);
    const call = `f(${list(8000, (n) => `$P${n}`)})\n`;
    return `${inMain(numbers + call + call)}.sub f\n.param pmc all :slurpy\n$P0 = all[-1]\nprint $P0\n.end\n`;
  },
  '11',
);

prints(
  'many tail calls of a sub with many results',
  'a.pir',
  () => {
    const callers = repeat(20_000, (n) => `.sub g${n}\n.return f()\n.end\n`);
    const main = inMain('($I0, $I1, $P0 :slurpy) = g7()\nprint $I1\n');
    return `${main}.sub f\n.return (${list(9000, (n) => n)})\n.end\n${callers}`;
  },
  '1',
);

prints(
  'a wide constant with many writers and many readers',
  'a.pir',
  () =>
    inMain(
      `$I1 = time\n${'$I0 = 0x7000000000000000\nif $I1 goto a\n'.repeat(8000)}a: print $I0\nif $I1 goto b\n${'print $I0\n'.repeat(30_000)}b:\n`,
    ),
  String(0x7000000000000000n),
);

compiles(
  'much Ruri in blocks within blocks',
  'a.ruri',
  () => `main ${inBlocks('{', 'out 7;', '}')}`,
  'printByte(7)',
);

compiles(
  'much T3X in blocks within blocks',
  'a.t',
  () => `var x; ${inBlocks('do ', 'x := 7;', 'end ')}`,
  'x = 7',
);

prints(
  'an assignment to fields within fields',
  'a.cl',
  () => `MAIN { LOCAL v[3]; v[1] = 0; v[2] = -1;
    BIT 31 OF ${'BITS 16 TO 31 OF '.repeat(200)}BITS 24 TO 39 FROM (v + 1) = 0;
    OUTN v[2] }`,
  String(0xfeffffff | 0),
);

refuses(
  'long declarations that many subs share',
  'a.pasm',
  () =>
    `${repeat(3000, (n) => `.pcc_sub e${n}:\nbranch x\n`)}x:\n${repeat(50_000, (n) => `.lex "a${n}", P0\n`)}returncc\n`,
  /limit of 1000000 constructs/,
);

refuses(
  'one error that a macro repeats among many names',
  'a.pir',
  () =>
    `.macro m()\nprint ww\n.endm\n${inMain(repeat(10_000, (n) => `.local int v${n}\n`) + '.m()\n'.repeat(100_000))}`,
  /^2:7 undeclared name 'ww'/,
);

refuses(
  'blocks of names, within each other',
  'a.pir',
  () => inMain('.namespace n\n'.repeat(201)),
  /^202:1 .*nests too deeply/,
);

t.test('the names that members repeat', async (t) => {
  const sources = [
    ['a.ring', 'package', (name) => `package ${name}\nclass c`],
    ['a.t', 'module', (name) => `module ${name}; var v; end do end`],
    ['a.pir', 'namespace', (name) => `.namespace ['${name}']\n.sub f\n.end\n`],
  ];
  for (const [file, what, source] of sources) {
    t.same(errorsOf(file, source('a'.repeat(490))), []);
    t.match(errorsOf(file, source('a'.repeat(501)))[0], `${what} is longer than the limit of 500`);
  }
});

t.test('long texts that a pattern could scan again and again', async (t) => {
  t.match(errorsOf('a.ring', `loadsyntax a${' '.repeat(300_000)}b`)[0], /cannot find the file/);
  t.match(errorsOf('a.ring', `load "${'a/'.repeat(200_000)}b"`)[0], /cannot find the file/);
  t.match(errorsOf('a.pir', inMain(`a${'_i'.repeat(300_000)}x 1\n`))[0], /unknown opcode/);
});

prints(
  'millions of escapes in PIR',
  'a.pir',
  () => inMain(`$I0 = length "${'a\\n'.repeat(4_000_000)}\\"\\\\"\nprint $I0\n`),
  '8000002',
);

prints(
  'millions of escapes in T3X',
  'a.t',
  () => `do var s; s := "${'a\\n'.repeat(4_000_000)}\\"\\\\"; t.write(1, @s::8000000, 2); end`,
  '"\\',
);

prints(
  'a long row of tests that jump to one label',
  'a.pir',
  () =>
    inMain(`$I0 = 4321\n${repeat(5000, (n) => `if $I0 == ${n} goto yes\n`)}end\nyes: print 7\n`),
  '7',
);

t.test('a long name that the output repeats', async (t) => {
  const name = 'a'.repeat(1 << 20);
  const divisions = `.sub ${name}\n${'$I0 = $I1 / $I2\n'.repeat(20_000)}.end\n`;
  t.same(errorsOf('a.pir', divisions), []);
  t.equal((await run('a.ring', `${name}x = 1 ${name}y = 2 see ${name}x`)).stdout, '1');
  const lexical = inMain(`.lex '${name}', $P0\n${'print $P0\n'.repeat(10_000)}`);
  t.match(errorsOf('a.pir', lexical)[0], /limit of 50000000 steps/);
});

prints(
  'very many loops of jumps, within each other',
  'a.pir',
  () => {
    const heads = repeat(20_000, (n) => `h${n}: inc $I1\nif $I0 goto x${n}\n`);
    const feet = repeat(20_000, (n) => `if $I0 goto h${19_999 - n}\nx${19_999 - n}: inc $I1\n`);
    return inMain(`${heads}${feet}print $I1\n`);
  },
  '40000',
);

prints(
  'many handlers, each in the middle of a loop of its own',
  'a.pir',
  () => {
    const loops = repeat(20_000, (n) => `a${n}: dec $I1\nb${n}: $I1 += 2\nif $I0 goto a${n}\n`);
    return inMain(`${repeat(20_000, (n) => `push_eh b${n}\n`)}${loops}print $I1\n`);
  },
  '20000',
);

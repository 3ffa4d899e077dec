// Characters in code that cannot be seen, or told from ASCII.
import { transpile } from 'pentaglot';
import t from 'tap';
import { errorsOf, run, warningsOf } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

const ALWAYS_REFUSED = {
  'a typographic quote': '\u201c\u201d\u201e\u201f',
  'a typographic apostrophe': '\u2018\u2019\u201a\u201b',
  'a no-break space': '\u00a0\u2007\u202f',
};

const LETTERS_IN_RING = {
  'a typographic dash': '\u2013\u2212',
  'a typographic space': '\u2003\u2009\u3000',
  "Unicode's line separator": '\u2028\u2029',
  'a full-width sign': '\uff08\uff1b\uff1d',
  'a byte-order mark': '\ufeff',
  'an invisible formatting character': '\u00ad\u200b\u200d\u200e\u202a\u2066',
  'a control character': '\v\x1b\x7f',
};

for (const { name, file, prints } of SAMPLES) {
  t.test(name, async (t) => {
    for (const [cause, characters] of Object.entries({ ...ALWAYS_REFUSED, ...LETTERS_IN_RING })) {
      for (const character of characters) {
        const source = prints('x').replace('\n  ', `\n  ${character}`);
        const isLetter = file.endsWith('.ring') && cause in LETTERS_IN_RING;
        const [message] = isLetter ? warningsOf('a.ring', source) : errorsOf(file, source);
        t.match(message, new RegExp(`^\\d+:3 .* is ${cause}`), cause);
      }
      t.equal((await run(file, prints(characters))).stdout, characters, 'in a string, it is text');
    }
  });
}

t.test('in a declaration or a directive', async (t) => {
  const CASES = [
    ['a.t', 'do var x,\u00a0y; end', /^1:10 this is a no-break space/],
    ['a.pir', '.include \u201cx\u201d', /^1:10 this is a typographic quote/],
    ['a.pir', '.macro m(a,\u00a0b)\n.endm', /^1:12 this is a no-break space/],
    ['a.pasm', '.constant A\u00a01', /^1:12 this is a no-break space/],
  ];
  for (const [file, source, expected] of CASES) t.match(errorsOf(file, source), [expected], source);
});

t.test('the error shows elsewhere, and points to its cause', async (t) => {
  const CASES = [
    ['a.ring', 'see "a\u201d\nsee "b"\nsee "c"', '3:7', 'line 1, column 7: a typographic quote'],
    ['a.t', 'do f("é\u201d, 1);\n f("b"); end', '2:5', 'line 1, column 8: a typographic quote'],
    ['a.ruri', 'main { out -\u00a01; }', '1:12', 'line 1, column 13: a no-break space'],
    ['a.cl', "MAIN { OUTCH 'a\u2019 }", '1:14', 'line 1, column 16: a typographic apostrophe'],
    ['a.ruri', 'main { out "\\"a\u201d; }', '1:12', 'line 1, column 16: a typographic quote'],
    [
      'a.pir',
      '.macro m(a)\n.endm\n.m(\u201cx, y\u201d)',
      '3:3',
      'line 3, column 4: a typographic quote',
    ],
  ];
  for (const [file, source, place, cause] of CASES) {
    const expected = new RegExp(`^${place} .*; the cause may be at ${cause}`);
    t.match(errorsOf(file, source)[0], expected, source);
  }
  t.match(errorsOf('a.ruri', 'main { asm "BIPUSH\u00a01"; }')[0], /this is a no-break space/);
  t.match(errorsOf('a.ring', 'ChangeRingKeyword see\u00a0say')[0], /^1:22 this is a no-break/);
});

t.test('one in a literal that has no room for it', async (t) => {
  const CASES = [
    ['a.cl', "MAIN { OUTCH '\u00a0' }", '1:14', 'line 1, column 15: a no-break space'],
    ['a.ruri', "main { out '\u2013'; }", '1:12', 'line 1, column 13: a typographic dash'],
    ['a.jas', ".main\nBIPUSH '\u00a0'\n.end-main", '2:8', 'line 2, column 9: a no-break space'],
    ['a.t', "do f('\\n\u2019, '''); end", '1:6', 'line 1, column 9: a typographic apostrophe'],
    ['a.pasm', 'print "a\u00a0b"', '1:7', 'line 1, column 9: a no-break space'],
    ['a.pir', '.sub a\nsay <<"E"\nx\nit\u2019s\nE\n.end', '2:5', 'line 4, column 3: a typographic'],
  ];
  for (const [file, source, place, cause] of CASES) {
    const expected = new RegExp(`^${place} a .* holds .*; the cause may be at ${cause}`);
    t.match(errorsOf(file, source), [expected], source);
  }
});

t.test('a literal that is refused for something else', async (t) => {
  const oneByte = 'a character literal holds exactly one byte';
  t.same(errorsOf('a.jas', ".main\nBIPUSH 'à'\n.end-main"), [`2:8 ${oneByte}`]);
  t.same(errorsOf('a.cl', 'MAIN { OUTCH \'ab\'; OUTS "\u00a0" }'), [`1:14 ${oneByte}`]);
  for (const source of ['print "à\u00a0"', 'print "\\xe9" # \u00a0']) {
    t.match(errorsOf('a.pasm', source), [/^1:7 a plain string .* or binary:"\.\.\."$/], source);
  }
});

t.test('one in a closed string or a comment is not blamed', async (t) => {
  const source = '// "a\u201d\nMAIN { OUTS "\u201cb\u201d";\n OUTN ) "\u00a0" // \u00a0\n}';
  t.same(errorsOf('a.cl', source), ["3:7 expected an expression, but found ')'"]);
});

t.test('a missing end is not blamed on what ends the file', async (t) => {
  const missing = "expected a statement, ';' or '}', but found the end of the text";
  // The last byte of this letter is a no-break space in Latin-1.
  t.same(errorsOf('a.cl', 'MAIN { // voilà\n'), [`1:16 ${missing}`]);
  t.same(errorsOf('a.cl', 'MAIN {\f'), [`1:7 ${missing}`]);
});

t.test('the search for a quote goes 10,000 lines back', async (t) => {
  const errorAfter = (lines) => errorsOf('a.ring', `? "a\u201d${'\n'.repeat(lines)}? "b"`)[0];
  t.match(errorAfter(9_999), /the cause may be at line 1,/);
  t.equal(errorAfter(10_000), '10001:5 this string has no closing quote (S1)');
});

t.test("a failed eval keeps Ring's own words", async (t) => {
  const { stdout } = await run('a.ring', 'try eval(`? "a\u201d`) catch done');
  t.match(stdout, /^Error \(S1\) In file: eval/);
});

t.test('a Ring keyword may be given one on purpose', async (t) => {
  const source = 'ChangeRingKeyword to jusqu\u2019à\nfor n = 1 jusqu\u2019à 2 see n next';
  t.equal((await run('a.ring', source)).stdout, '12');
});

t.test('a Ring name that holds one still works', async (t) => {
  const source = 'été\u2013net = 5\n? été\u2013net';
  t.equal((await run('a.ring', source)).stdout, '5\n');
  t.same(warningsOf('a.ring', source), [
    '1:4 Ring reads this as part of a name, but it is a typographic dash; write a plain - instead',
  ]);
});

t.test('in a Ring name, an error comes before a warning', async (t) => {
  t.match(errorsOf('a.ring', '? \u200b\u201cx\u201d')[0], /^1:4 this is a typographic quote/);
});

t.test('the spelling of other scripts gives no warning', async (t) => {
  for (const name of ['نام\u200cها', '変数\uff11', 'voilà']) {
    t.same(warningsOf('a.ring', `${name} = 1`), [], name);
  }
});

t.test('a Ring name in a code page', async (t) => {
  const saved = (text) => Buffer.from(text, 'latin1');
  t.match(errorsOf('a.ring', saved('see\xa0"hi"'))[0], /^1:4 this is a no-break space/);
  t.match(errorsOf('a.ring', saved('? \x93\xe9t\xe9\x94'))[0], /^1:3 this is a typographic quote/);
  // Russian in code page 866, whose last letter has the code of a no-break space.
  const sum = '\xe1\xe3\xac\xac\xa0';
  t.same(warningsOf('a.ring', saved(`${sum} = 1`)), []);
});

t.test('a message holds nothing that would reorder its line', async (t) => {
  t.throws(() => transpile('load "x\u202ey"', { filename: 'a.ring' }), {
    diagnostics: [{ message: /'x\ufffdy'/, frame: /"x\ufffdy"/ }],
  });
});

// Characters in code that cannot be seen, or told from ASCII.
import { transpile } from 'pentaglot';
import t from 'tap';
import { errorsOf, run } from '../support/programs.js';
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

const warningsOf = (source) =>
  transpile(source, { filename: 'a.ring' }).warnings.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );

for (const { name, file, prints } of SAMPLES) {
  t.test(name, async (t) => {
    for (const [cause, characters] of Object.entries({ ...ALWAYS_REFUSED, ...LETTERS_IN_RING })) {
      for (const character of characters) {
        const source = prints('x').replace('\n  ', `\n  ${character}`);
        const isLetter = file.endsWith('.ring') && cause in LETTERS_IN_RING;
        const [message] = isLetter ? warningsOf(source) : errorsOf(file, source);
        t.match(message, new RegExp(`^\\d+:3 .* is ${cause}`), cause);
      }
      t.equal((await run(file, prints(characters))).stdout, characters, 'in a string, it is text');
    }
  });
}

t.test('a Ring name that holds one still works', async (t) => {
  const source = 'été\u2013net = 5\n? été\u2013net';
  t.equal((await run('a.ring', source)).stdout, '5\n');
  t.same(warningsOf(source), [
    '1:4 Ring reads this as part of a name, but it is a typographic dash; write a plain - instead',
  ]);
});

t.test('in a Ring name, an error comes before a warning', async (t) => {
  t.match(errorsOf('a.ring', '? \u200b\u201cx\u201d')[0], /^1:4 this is a typographic quote/);
});

t.test('the spelling of other scripts gives no warning', async (t) => {
  for (const name of ['نام\u200cها', '変数\uff11', 'voilà']) {
    t.same(warningsOf(`${name} = 1`), [], name);
  }
});

t.test('a Ring name in a code page', async (t) => {
  const saved = (text) => Buffer.from(text, 'latin1');
  t.match(errorsOf('a.ring', saved('see\xa0"hi"'))[0], /^1:4 this is a no-break space/);
  t.match(errorsOf('a.ring', saved('? \x93\xe9t\xe9\x94'))[0], /^1:3 this is a typographic quote/);
  // Russian in code page 866, whose last letter has the code of a no-break space.
  const sum = '\xe1\xe3\xac\xac\xa0';
  t.same(warningsOf(saved(`${sum} = 1`)), []);
});

t.test('a message holds nothing that would reorder its line', async (t) => {
  t.throws(() => transpile('load "x\u202ey"', { filename: 'a.ring' }), {
    diagnostics: [{ message: /'x\ufffdy'/, frame: /"x\ufffdy"/ }],
  });
});

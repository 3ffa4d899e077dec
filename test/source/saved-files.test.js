// Files as people save them.
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { errorsOf, importCode, run, warningsOf, warningsOfRefusal } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const VARIANTS = {
  'a UTF-8 mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16, little end first': utf16,
  'UTF-16, big end first': (text) => utf16(text).swap16(),
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'CR line ends, and a closing LF': (text) => `${text.replaceAll('\n', '\r')}\n`,
  'CR line ends, under a #! line': (text) => `#!/bin/run\n${text.replaceAll('\n', '\r')}`,
  'UTF-16, and a Ctrl-Z of one byte': (text) => Buffer.concat([utf16(text), Buffer.of(0x1a)]),
  'no last line end': (text) => text.trimEnd(),
  'a closing Ctrl-Z': (text) => `${text}\x1a`,
  'a closing Ctrl-Z, padded to a record': (text) => `${text}\x1a`.padEnd(512, '\0'),
  'a #! line': (text) => `#!/usr/bin/env -S transpile run\n${text}`,
};

for (const { name, file, comment, prints, fib } of SAMPLES) {
  t.test(name, async (t) => {
    const source = comment('née') + prints('café');
    for (const [variant, save] of Object.entries(VARIANTS)) {
      t.equal((await run(file, save(source))).stdout, 'café', variant);
    }
    const latin1 = await run(file, Buffer.from(source, 'latin1'));
    t.same([...latin1.stdoutBytes], [0x63, 0x61, 0x66, 0xe9], 'a code page: the bytes stay');
    t.equal((await run(`Mes données/${file.toUpperCase()}`, fib)).stdout, '55', 'an odd path');

    const typeset = prints('x').replace('"x"', '\u201cx\u201d');
    t.match(errorsOf(file, typeset)[0], /typographic quote/);
    t.match(errorsOf(file, prints('x').replace('\n  ', '\n \u00a0'))[0], /no-break space/);
    t.match(
      errorsOf(file, Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0'))[0],
      /^1:1 .*binary file/,
    );
    t.match(errorsOf(file, utf16(source).subarray(2))[0], /UTF-16 with no byte-order mark/);
    for (const utf32 of ['\xff\xfe\0\0a\0\0\0', '\0\0\xfe\xff\0\0\0a']) {
      t.match(errorsOf(file, Buffer.from(utf32, 'latin1'))[0], /^1:1 this file is in UTF-32/);
    }
  });
}

t.test('a CR in a literal stays, where LF ends the lines', async (t) => {
  for (const end of ['\n', '\r\n']) {
    t.equal((await run('a.ring', `see "a\rb"${end}`)).stdout, 'a\rb');
    t.equal((await run('a.ring', `see "a\rb\rc"${end}see "\r"${end}`)).stdout, 'a\rb\rc\r');
  }
});

t.test('a comment that runs on past a lone CR', async (t) => {
  const hidden = 'part of a comment, which the lone CR before it does not end';
  for (const { name, file, comment, prints } of SAMPLES) {
    const first = comment('née\r  lost');
    const source = first + prints('x');
    t.equal((await run(file, source)).stdout, 'x', name);
    t.same(warningsOf(file, source), [`1:${first.indexOf('\r') + 2} this is ${hidden}`], name);
    t.same(warningsOf(file, comment('nothing follows\r \r\r') + prints('x')), [], name);
  }
  t.same(warningsOf('a.ring', '? 1 /* a\rb */\n? 2\n'), [], 'a comment with its own end');
  const macro = '.macro m(x)\nsay .x # a\rb\n.endm\n.sub main\n.m(1)\n.m(22)\n.end\n';
  t.same(warningsOf('a.pir', macro), [`2:12 this is ${hidden}`], 'once for a macro');
  t.match(
    errorsOf('a.ring', 'if 1 # a\rok\n? 2\n')[0],
    `the cause may be at line 1, column 10: ${hidden}`,
  );
  t.notMatch(errorsOf('a.ring', '? )\n# a\rb\n')[0], hidden, 'nothing later is blamed');
  t.same(
    warningsOfRefusal('a.t', '! a\rvar x;\ndo x := 1; end\n'),
    [`1:5 this is ${hidden}`],
    'beside the error of a name that it declares',
  );
});

t.test('what is left over after a Ctrl-Z', async (t) => {
  const leftovers = '\x1aite(1, "x", 1); end\n';
  t.match(errorsOf('a.t', `do end\n${leftovers}`)[0], /^2:1 this is a Ctrl-Z/);
  t.same(errorsOf('a.t', `use t3x; do end\n${leftovers}`), [], 'in T3X/0, it ends the source');
});

t.test('columns count characters', async (t) => {
  t.same(errorsOf('a.cl', 'MAIN { OUTS "é€😀"; OUTN x }'), ["1:25 undeclared name 'x'"]);
});

t.test('no character of UTF-8 is cut in half', async (t) => {
  // The last byte of each of these is a no-break space in Latin-1.
  for (const text of ['voilà', 'ВЕТЕР', '你']) {
    for (const { name, file, comment, prints } of SAMPLES) {
      t.match(
        transpile(comment(text) + prints('x'), { filename: file }).code,
        `// ${text}\n`,
        name,
      );
    }
  }
  const macro = '.macro m(x)\n  say .x\n.endm\n.sub main\n  .m(1\u00a0)\n.end\n';
  t.match(errorsOf('a.pir', macro)[0], /no-break space/);

  const long = `x${'я'.repeat(150)}`;
  t.match(transpile(`${long} = 1`, { filename: 'a.ring' }).code, `${long.slice(0, 100)} = 1`);
  const [missing] = errorsOf('a.ring', `load "x${'😀'.repeat(70)}"`);
  t.match(missing, `'x${'😀'.repeat(59)}...'`);
});

t.test('a replacement character is valid UTF-8, but does not make its neighbours so', async (t) => {
  const commentOf = (bytes) =>
    transpile(Buffer.from(`# ${bytes}\n? 1`, 'latin1'), { filename: 'a.ring' }).code;
  t.match(commentOf('\xef\xbf\xbd \xc3\xa9'), '// \ufffd é\n');
  t.match(commentOf('\xef\xbf\xbd \xe9'), '// ï¿½ é\n');
});

t.test('an unknown extension', async (t) => {
  t.throws(
    () => transpile('', { filename: 'notes.txt' }),
    /the extension of notes.txt is not .*--lang/,
  );
});

t.test('a loaded file in another letter case', async (t) => {
  const module = 'module greet; public hi() t3x.write(1, "hi", 2); end';
  const source = 'use t3x; use greet; do greet.hi(); end';
  const folder = t.testdir({
    one: { Library: { 'GREET.T': module } },
    two: { 'Greet.t': module, 'GREET.T': module },
  });
  const { code } = transpile(source, { filename: join(folder, 'one/main.t') });
  t.equal((await importCode(code)).default.run().stdout, 'hi');
  t.match(
    errorsOf(join(folder, 'two/main.t'), source)[0],
    /cannot find 'greet.t'/,
    'two could be meant',
  );
});

t.test('a loaded file whose accents are stored apart from their letters', async (t) => {
  const folder = t.testdir({ 'e\u0301te\u0301': { 'cafe\u0301.ring': 'see "hi"' } });
  const source = 'load "\u00e9t\u00e9/caf\u00e9.ring"';
  t.equal((await run(join(folder, 'main.ring'), source)).stdout, 'hi');
});

t.test("a file that Ring's eval loads may have any letters in its name", async (t) => {
  for (const name of ['café.ring', 'файл.ring', '文件.ring']) {
    const { stdout } = await run('a.ring', `eval('load "${name}"')`, {
      files: { [name]: 'see 1' },
    });
    t.equal(stdout, '1', name);
  }
});

t.test('a loaded file that is named with backslashes', async (t) => {
  const folder = t.testdir({ Lib: { 'Hi.ring': 'see "hi"', 'Hi.pir': 'print "hi"' } });
  const sources = {
    'main.ring': String.raw`load "lib\hi.ring"`,
    'main.pir': `.sub main\n${String.raw`.include 'lib\hi.pir'`}\n.end\n`,
  };
  for (const [file, source] of Object.entries(sources)) {
    t.equal((await run(join(folder, file), source)).stdout, 'hi', file);
  }
});

// Programs whose data grows until the heap is full. Left alone, V8 would end the whole process.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transpile } from 'pentaglot';
import t from 'tap';
import { inMain } from '../../support/large-sources.js';
import { node } from '../../support/processes.js';

const SMALL_HEAP = ['--max-old-space-size=96', '--max-semi-space-size=2'];

function runInSmallHeap(t, filename, source, importer) {
  const cwd = t.testdir({
    'prog.mjs': transpile(source, { filename }).code,
    'importer.mjs': `import program from './prog.mjs';\n${importer}`,
  });
  return node([...SMALL_HEAP, importer ? 'importer.mjs' : 'prog.mjs'], { cwd });
}

const RING = {
  'a list of lists': 'l = [] while true add(l, [1, "a"]) end',
  'a list of numbers': 'l = [] while true insert(l, len(l), 0.5) end',
  'a list of long strings': 'l = [] while true l + upper(copy("x", 100000)) end',
  'long strings, each in a list': 'l = [] while true l + [upper(copy("x", 30000))] end',
  'long strings, by key': 'l = [] while true l["k" + len(l)] = upper(copy("x", 30000)) end',
  'long strings, each in an object':
    'l = [] while true l + new Page { text = upper(copy("x", 30000)) } end class Page text',
  'added attributes': `o = new Bag n = 0
    while true n++ addattribute(o, "a" + n) setattribute(o, "a" + n, upper(copy("x", 30000))) end
    class Bag`,
  'copies of a list': 'l = [] m = list(10000) while true l + m m[1]++ end',
  'a chain of objects':
    'a = new Link while true a = link(ref(a)) end func link(r) b = new Link b.rest = ref(r) return ref(b) class Link rest',
  'a string': 's = "" while true s += "x" end',
  'a string, at its front': 's = "" do for i = 1 to 9999 s = "x" + s next again true',
  'the parts of a template': 'print2str(copy("#{1}.", 5000000))',
  'the lines of a text': 'str2list(copy("ab" + nl, 5000000))',
  'an item': 'l = [""] while true l[1] += "x" end',
};

for (const [name, source] of Object.entries(RING)) {
  t.test(`Ring: ${name}`, async (t) => {
    t.match(runInSmallHeap(t, 'a.ring', `? "before"\n${source}`), {
      status: 1,
      stdout: /^before\n\nLine \d Error \(E2\) : Out of Memory/,
      stderr: /^$/,
    });
  });
}

const LONG_STRING = '$S0 = repeat "x", 30000\n$S0 = upcase $S0';

const PIR = {
  'an array of hashes': ['$P0 = new .ResizablePMCArray', '$P1 = new .Hash\npush $P0, $P1'],
  'an array of floats': ['$P0 = new .ResizableFloatArray', 'push $P0, 0.5'],
  'an array that is set past its end': [
    '$P0 = new .ResizableIntegerArray',
    '$P0[$I0] = 1\ninc $I0',
  ],
  'a chain of pairs': ['$P0 = new .Pair', '$P1 = new .Pair\n$P1["next"] = $P0\n$P0 = $P1'],
  'a string': ['$S0 = ""', '$S0 .= "x"'],
  'a string that is read too': ['$S0 = ""', '$S0 .= "x"\n$I0 = ord $S0'],
  'an array of factorials': [
    '$P0 = new .ResizablePMCArray\n$P1 = new .BigInt\n$P1 = 1',
    'inc $I0\n$P1 = n_mul $P1, $I0\npush $P0, $P1',
  ],
  'an array of long Strings': [
    '$P0 = new .ResizablePMCArray',
    `${LONG_STRING}\n$P1 = new .String\n$P1 = $S0\npush $P0, $P1`,
  ],
  'long strings at its front': [
    '$P0 = new .ResizableStringArray',
    `${LONG_STRING}\nunshift $P0, $S0`,
  ],
  'long strings in a hash': ['$P0 = new .Hash', `${LONG_STRING}\ninc $I0\n$P0[$I0] = $S0`],
  'long strings on the user stack': ['', `${LONG_STRING}\nsave $S0`],
  'saved registers': ['', `${LONG_STRING}\nS0 = $S0\nsaveall`],
  globals: [
    '$P0 = new .Undef',
    `${LONG_STRING}\ninc $I0\n$S1 = $I0\n$S1 .= $S0\nset_global $S1, $P0`,
  ],
  marks: ['', 'pushmark 1'],
  'the directives of a format': [
    '$S0 = repeat "%%", 5000000\n$P0 = new .Array',
    '$S1 = sprintf $S0, $P0',
  ],
  'the characters of a text': ['$S0 = repeat unicode:"\\u0100b", 1000000', '$P0 = split "", $S0'],
  'the pieces of code that is emitted': [
    '$S0 = repeat "%s", 5000000\n$P0 = new .CodeString',
    '$P0.emit($S0)',
  ],
  'the items of a text': [
    '$S0 = repeat "10 ", 10000000\n$I0 = find_type "FixedIntegerArray"',
    '$P0 = new $I0, $S0',
  ],
};

for (const [name, [start, step]] of Object.entries(PIR)) {
  t.test(`PIR: ${name}`, async (t) => {
    const source = inMain(`print "before"\n${start}\nmore:\n${step}\ngoto more\n`);
    t.match(runInSmallHeap(t, 'a.pir', source), {
      status: 1,
      stdout: /^before$/,
      stderr: /^Out of memory\n/,
    });
  });
}

t.test('a handler can free the memory and go on, and files are complete', async (t) => {
  const source = `f = fopen("log.txt", "w")
    for round = 1 to 2
      l = []
      try while true l + [1, 2] end catch l = [] fputs(f, cCatchError + nl) done
    next
    while true l + [1, 2] end`;
  t.equal(runInSmallHeap(t, 'a.ring', source).status, 1);
  t.equal(
    readFileSync(join(t.testdirName, 'log.txt'), 'utf8'),
    'Error (E2) : Out of Memory\n'.repeat(2),
  );
});

t.test('garbage is no reason to refuse', async (t) => {
  const source = `kept = list(57000, 100)
    for round = 1 to 40 passing = list(5000, 100) next
    ? len(kept) + len(passing)`;
  t.same(runInSmallHeap(t, 'a.ring', source), { status: 0, stdout: '62000\n', stderr: '' });
});

t.test("an importer goes on, with the engine's settings as they were", async (t) => {
  const importer = `import { runInNewContext } from 'node:vm';
    console.log(program.run().error);
    console.log(program.run({ args: ['quick'] }).stdout, runInNewContext('typeof gc'));`;
  const source = `l = list(1000, 100)
    while sysargv[len(sysargv)] != "quick" l + [1, 2] end
    see len(l)`;
  t.same(runInSmallHeap(t, 'a.ring', source, importer), {
    status: 0,
    stdout: 'Error (E2) : Out of Memory\n1000 undefined\n',
    stderr: '',
  });
});

t.test("an array's text takes no more room than its items", async (t) => {
  const source = inMain(`$S0 = repeat "1 ", 1500000
    $I0 = find_type "FixedIntegerArray"
    $P0 = new $I0, $S0
    print $P0\n`);
  t.same(runInSmallHeap(t, 'a.pir', source), { status: 0, stdout: '1500000', stderr: '' });
});

t.test('a replacement takes no more room than its result', async (t) => {
  const source = `text = copy("aB" + nl, 4000000)
    ? len(substr(text, nl, ""))
    ? len(substr(text, "b", "", 1))
    text = copy(char(92), 4000000)
    ? len(print2str("#{text}" + ""))`;
  t.same(runInSmallHeap(t, 'a.ring', source), {
    status: 0,
    stdout: '8000000\n8000000\n4000000\n',
    stderr: '',
  });
});

t.test("so does a command's word that is all quotes", async (t) => {
  const source = inMain(`$S0 = repeat "'", 4000000
    $P0 = split " ", $S0
    $I0 = spawnw $P0\n`);
  const { stdout } = runInSmallHeap(t, 'a.pir', source, 'console.log(program.run().error)');
  t.match(stdout, /^This program has no shell/);
});

t.test('names that were sought as methods are not kept', async (t) => {
  const source = inMain(`$P0 = newclass "A"
    $P0 = new "A"
    more: $S0 = $I0
    $I1 = can $P0, $S0
    inc $I0
    if $I0 < 1000000 goto more
    print $I1\n`);
  t.same(runInSmallHeap(t, 'a.pir', source), { status: 0, stdout: '0', stderr: '' });
});

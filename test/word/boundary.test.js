import t from 'tap';
import { load, run } from '../support/programs.js';

const SOURCES = {
  'a.t': `length(s) return t.memscan(s, 0, 1000);
    greeting() return "grüß";
    double(v, n) do var i; for (i = 0, n) v[i] := 2 * v[i]; return v; end
    corner(m) return m[1][1];
    do end`,
  'a.cl': `FUNCTION length(s) { LOCAL n; WHILE s[n] DO n = n + 1; RETURN n }
    FUNCTION greeting() RETURN "grüß"
    FUNCTION double(v, n) { LOCAL i; FOR i = 0 TO n - 1 DO v[i] = 2 * v[i]; RETURN v }
    FUNCTION corner(m) RETURN m[1][1]
    MAIN {}`,
};

for (const [file, source] of Object.entries(SOURCES)) {
  t.test(`${file}: strings and vectors cross`, async (t) => {
    const { exports, memory } = (await load(file, source)).default.instantiate();
    t.equal(exports.length('né'), 3);
    t.equal(exports.length(memory.string('four')), 4);
    t.equal(memory.readString(exports.greeting()), 'grüß');
    t.same(memory.readVector(exports.double(memory.vector([1, -2]), 2), 2), [2, -4]);
    t.equal(
      exports.corner([
        [1, 2],
        [3, 4],
      ]),
      4,
    );
    const array = [1, 2, 3];
    exports.double(array, 3);
    t.same(array, [2, 4, 6], 'what the function stored comes back');

    const cycle = [];
    cycle.push(cycle);
    const refused = [
      [1.5, /1\.5/],
      [2 ** 32, /4294967296/],
      [{}, /an object/],
      [null, /null/],
      [1n, /1n/],
      [cycle, /contains itself/],
    ];
    for (const [value, message] of refused) {
      t.throws(() => exports.length(value), { name: 'TypeError', message });
    }
  });
}

t.test('a run-time fault is one line, and the output so far is kept', async (t) => {
  const faults = [
    ['a.t', 'do var p; t.write(1, "x", 1); p := %4; p[0] := 1; end', /address/],
    ['a.t', 'do var p; t.write(1, "x", 1); p := 2000000000; p := p::0; end', /address/],
    ['a.t', 'do t.write(1, "x", 1); t.memfill(2000000000, 0, 99); end', /address/],
    ['a.t', 'do var z; t.write(1, "x", 1); z := 1 mod z; end', /division by zero/],
    ['a.t', 'f() do var v[100000]; f(); end do t.write(1, "x", 1); f(); end', /stack overflow/],
    ['a.cl', "MAIN { LOCAL p = -1; OUTCH 'x'; *p = 1 }", /address/],
    ['a.cl', "MAIN { LOCAL p = 16777216; OUTCH 'x'; p = *p }", /address/],
    ['a.ruri', "main { out 'x'; alloca(2000000000); }", /out of memory/],
    ['a.ruri', "main { out 'x'; while (true) push 1; }", /stack overflow/],
    [
      'a.jas',
      '.main\n#print "x"\nBIPUSH 3\nBIPUSH 3\nNEWARRAY\nIALOAD\n.end-main',
      /index 3 is outside/,
    ],
  ];
  for (const [file, source, cause] of faults) {
    t.match(
      await run(file, source),
      { exitCode: 1, stdout: /^x$/, stderr: /^a\.\w+: error: .*\n$/, error: cause },
      source,
    );
  }
});

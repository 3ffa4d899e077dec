// The same few programs in every language, for the tests of what languages share.

const T3X_PUTS = 'puts(s) t.write(1, s, t.memscan(s, 0, 32767));\n';

export const SAMPLES = [
  {
    name: 'ruri',
    file: 'prog.ruri',
    comment: (text) => `// ${text}\n`,
    prints: (text) => `main {\n  out "${text}";\n}\n`,
    fib: `main { if (fib(10) == 55) out "55"; }
// Counts rabbits.
method fib(word n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}
`,
    counter:
      'main { }\nmethod tick() { word low; return low[0] = low[0] + 1; }\nmethod fail() { err; }\n',
    prompts: 'main { out "? "; out in; }',
    printsForever: 'main { while (true) out "line\\n"; }',
    recursesForever: 'main { out "before"; f(); }\nmethod f() { return f() + 1; }',
    named: (name) =>
      `main { word ${name}; ${name} = 'k'; out ${name}(${name}); }\nmethod ${name}(word ${name}) { return ${name}; }`,
    sum: (terms) =>
      `main { word x; x = 1; if (${Array(terms).fill('x').join(' + ')} == ${terms}) out "k"; }`,
    chain: (length) =>
      `main { word x; x = ${length};\n${Array.from({ length }, (_, n) => `if (x == ${n}) out "-"; else`).join('\n')} out "k"; }`,
    nested: (depth) =>
      `main { word x; x = 1; ${'if (x) { '.repeat(depth)} out ${'(x - x + '.repeat(depth)}'k'${')'.repeat(depth)}; ${'}'.repeat(depth)} }`,
  },
  {
    name: 't3x',
    file: 'prog.t',
    comment: (text) => `! ${text}\n`,
    prints: (text) => `${T3X_PUTS}do\n  puts("${text}");\nend\n`,
    fib: `const WANTED = 55;
! Counts rabbits.
fib(n) do
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
end
do if (fib(10) = WANTED) t.write(1, "55", 2); end
`,
    counter:
      'var Count;\ntick() do Count := Count + 1; return Count; end\nfail() return Count / 0;\ndo end\n',
    prompts: 'do var b::1; t.write(1, "? ", 2); t.read(0, b, 1); t.write(1, b, 1); end',
    printsForever: 'do while (1) t.write(1, "line\\n", 5); end',
    recursesForever: 'f() return f() + 1;\ndo t.write(1, "before", 6); f(); end',
    named: (name) =>
      `first(${name}) return ${name};\n${name}() return first("k");\ndo t.write(1, ${name}(), 1); end`,
    sum: (terms) =>
      `do var x; x := 1; if (${Array(terms).fill('x').join(' + ')} = ${terms}) t.write(1, "k", 1); end`,
    chain: (length) =>
      `do var x; x := ${length};\n${Array.from({ length }, (_, n) => `ie (x = ${n}) halt 1; else`).join('\n')} t.write(1, "k", 1); end`,
    nested: (depth) =>
      `do var x; x := 1; ${'if (x) do '.repeat(depth)} t.write(1, ${'(x - x + '.repeat(depth)}"k"${')'.repeat(depth)}, 1); ${'end '.repeat(depth)} end`,
  },
  {
    name: 'cl',
    file: 'prog.cl',
    comment: (text) => `// ${text}\n`,
    prints: (text) => `MAIN {\n  OUTS "${text}"\n}\n`,
    fib: `MAIN { OUTN fib(10) }
// Counts rabbits.
FUNCTION fib(n) {
  IF n < 2 THEN RETURN n;
  RETURN fib(n - 1) + fib(n - 2)
}
`,
    counter:
      'GLOBAL count\nFUNCTION tick() { count = count + 1; RETURN count }\nFUNCTION fail() RETURN count / 0\nMAIN { }\n',
    prompts: 'MAIN { LOCAL c; OUTS "? "; [[ INCH *[c] ]]; OUTCH c }',
    printsForever: 'MAIN { WHILE TRUE DO OUTS "line\\n" }',
    recursesForever: 'FUNCTION f() RETURN f() + 1\nMAIN { OUTS "before"; f() }',
    named: (name) =>
      `FUNCTION ${name}(${name}) RETURN ${name}\nMAIN { LOCAL result = ${name}('k'); LOCAL ${name} = result; OUTCH ${name} }`,
    sum: (terms) =>
      `MAIN { LOCAL x = 1; IF ${Array(terms).fill('x').join(' + ')} = ${terms} THEN OUTS "k" }`,
    chain: (length) =>
      `MAIN { LOCAL x = ${length};\n${Array.from({ length }, (_, n) => `IF x = ${n} THEN EXIT ELSE`).join('\n')} OUTS "k" }`,
    nested: (depth) =>
      `MAIN { LOCAL x = 1; ${'IF x THEN { '.repeat(depth)} OUTCH ${'(x - x + '.repeat(depth)}'k'${')'.repeat(depth)} ${'}'.repeat(depth)} }`,
  },
  {
    name: 'ring',
    file: 'prog.ring',
    comment: (text) => `# ${text}\n`,
    prints: (text) => `func main\n  see "${text}"\n`,
    fib: `see fib(10)
# Counts rabbits.
func fib n
  if n < 2 return n ok
  return fib(n - 1) + fib(n - 2)
`,
    counter: 'count = 0\nfunc tick\n  count++\n  return count\nfunc fail\n  return count / 0\n',
    prompts: 'see "? "\ngive answer\nsee answer\n',
    printsForever: 'while true\n  ? "line"\nend\n',
    recursesForever: 'see "before"\nf()\nfunc f\n  return f() + 1\n',
    named: (name) =>
      `${name} = [:${name} = "k"]\nsee ${name}(${name})\nfunc ${name} ${name}\n  return ${name}[:${name}]\n`,
    sum: (terms) => `x = 1\nif ${Array(terms).fill('x').join(' + ')} = ${terms} see "k" ok\n`,
    chain: (length) =>
      `x = ${length}\nif x < 0 bye\n${Array.from({ length }, (_, n) => `but x = ${n} bye`).join('\n')}\nelse see "k" ok\n`,
    nested: (depth) =>
      `x = 1\n${'if x\n'.repeat(depth)}see char(${'(x - x + '.repeat(depth)}107${')'.repeat(depth)})\n${'ok\n'.repeat(depth)}`,
  },
  {
    name: 'pir',
    file: 'prog.pir',
    comment: (text) => `# ${text}\n`,
    prints: (text) =>
      `.sub main :main\n  print ${/[^\0-\x7f]/.test(text) ? 'binary:' : ''}"${text}"\n.end\n`,
    fib: `.namespace
# Counts rabbits.
.sub fib
  .param int n
  if n >= 2 goto deeper
  .return (n)
deeper:
  $I0 = n - 1
  $I1 = fib($I0)
  $I0 = n - 2
  $I2 = fib($I0)
  $I1 += $I2
  .return ($I1)
.end
.sub main :main
  $I0 = fib(10)
  print $I0
.end
`,
    counter: `.sub main :main
.end
.sub start :init
  $P0 = new 'Integer'
  set_global 'count', $P0
.end
.sub tick
  $P0 = get_global 'count'
  inc $P0
  $I0 = $P0
  .return ($I0)
.end
.sub fail
  $I0 = tick()
  $I1 = $I0 - $I0
  $I0 = $I0 / $I1
.end
`,
    prompts: '.sub main :main\n  print "? "\n  $S0 = read 1\n  print $S0\n.end\n',
    printsForever: '.sub main :main\nagain:\n  print "line\\n"\n  goto again\n.end\n',
    recursesForever:
      '.sub main :main\n  print "before"\n  f()\n.end\n.sub f\n  f()\n  print "after"\n.end\n',
    named: (name) =>
      `.sub main :main\n  $P0 = new 'Hash'\n  $P0['${name}'] = "k"\n  '${name}'($P0)\n.end\n.sub '${name}'\n  .param pmc ${name}\n  $S0 = ${name}['${name}']\n  print $S0\n.end\n`,
    chain: (length) => {
      const each = (line) => Array.from({ length }, (_, n) => line(n)).join('\n');
      return `.sub main :main\n$I0 = ${length}\n${each((n) => `if $I0 == ${n} goto L${n}`)}\nprint "k"\ngoto done\n${each((n) => `L${n}: print ${n}\ngoto done`)}\ndone:\n.end\n`;
    },
  },
];

// Sources at or past each limit but that on code, and shapes that invite quadratic work.
import { repeat } from './sources.js';

const MB = 2 ** 20;
const fill = (text) => text.repeat((16 * MB) / Buffer.byteLength(text));
const inMain = (code) => `.sub main :main\n${code}\n.end\n`;

/** Forty files, each of which loads the next twice. */
function doubling(extension, load) {
  const files = Array.from({ length: 40 }, (_, n) => [
    `${n}.${extension}`,
    n < 39 ? load(`${n + 1}.${extension}`).repeat(2) : '',
  ]);
  return Object.fromEntries(files);
}

/** Each gives its files, the main one first. One with a `refusal` must end in that message. */
export const EXTREMES = {
  '16 MB of comments': { files: () => ({ 'a.pir': fill('#\n') + inMain('') }) },
  '16 MB of accents': { files: () => ({ 'a.ring': `? "${fill('é')}"` }) },
  '16 MB on one line': {
    files: () => ({ 'a.cl': `MAIN { /* é */${fill(' ')}${'x = 1;'.repeat(200)} }` }),
    refusal: /undeclared name/,
  },
  'a file of 21 MB': { files: () => ({ 'a.t': ' '.repeat(21 * MB) }), refusal: /limit of 20 MB/ },
  '100,000 else ifs': {
    files: () => ({
      'a.ring': `x = 1 if x = 0\n${repeat(100_000, (n) => `but x = ${n} ? ${n}\n`)}ok`,
    }),
  },
  '500,000 terms': { files: () => ({ 'a.t': `do var x; x := x${'+x'.repeat(500_000)}; end` }) },
  '200 loops deep': {
    files: () => ({
      'a.ring': `n = 1\n${repeat(200, (n) => `for i${n} in 1:n\n`)}${'x = n + n\n'.repeat(100_000)}${'next\n'.repeat(200)}`,
    }),
  },
  '50,000 levels': {
    files: () => ({ 'a.ruri': `main ${'{'.repeat(50_000)}${'}'.repeat(50_000)}` }),
    refusal: /nests too deeply/,
  },
  '50,000 tangled jumps': {
    files: () => ({
      'a.pir': inMain(repeat(50_000, (n) => `l${n}: if $I0 goto l${(n * 7919) % 50_000}\n`)),
    }),
  },
  '20,000 classes': {
    files: () => ({
      'a.ring':
        repeat(20_000, (n) => `o = new c${n} o.m()\n`) +
        repeat(20_000, (n) => `class c${n} a\nfunc m return a\n`),
    }),
  },
  '99,000 functions': { files: () => ({ 'a.pir': repeat(99_000, (n) => `.sub f${n}\n.end\n`) }) },
  '400,000 functions': {
    files: () => ({ 'a.ring': repeat(400_000, (n) => `func f${n}\n`) }),
    refusal: /limit of 100000/,
  },
  '490,000 variables': { files: () => ({ 'a.ring': repeat(490_000, (n) => `v${n} = 1\n`) }) },
  '2 million variables': {
    files: () => ({ 'a.t': `var v${repeat(2_000_000, (n) => `,v${n}`)}; do end` }),
    refusal: /limit of 500000/,
  },
  'errors after 16 MB': {
    files: () => ({ 'a.cl': `MAIN {${fill('\n')}${'x = 1;'.repeat(100)}}` }),
    refusal: /undeclared name/,
  },
  '3,000 ancestors': {
    files: () => ({ 'a.ring': repeat(3000, (n) => `class c${n + 1} from c${n}\n`) }),
    refusal: /limit of 200/,
  },
  'doubling loads': {
    files: () => doubling('ring', (name) => `load again "${name}"\n`),
    refusal: /limit of 32 MB/,
  },
  'doubling macros': {
    files: () => ({
      'a.pir': `.macro m0()\n.endm\n${repeat(40, (n) => `.macro m${n + 1}()\n.m${n}()\n.m${n}()\n.endm\n`)}.m40()\n`,
    }),
    refusal: /limit of 32 MB/,
  },
  '3,000 PASM entries': {
    files: () => ({ 'a.pasm': repeat(3000, (n) => `.pcc_sub e${n}:\nprint ${n}\n`) }),
    refusal: /limit of 1000000/,
  },
  'a chain of 50,000 types': {
    files: () => ({
      'a.ring': `x = 0${repeat(50_000, (n) => `+f${n}()`)}\n${repeat(50_000, (n) => `func f${n} return f${n + 1}()\n`)}func f50000 return 1`,
    }),
  },
  '50,000 handlers': {
    files: () => ({ 'a.pir': inMain(`${repeat(50_000, (n) => `l${n}: push_eh l${n}\n`)}goto l0`) }),
  },
  '5 million escapes': {
    files: () => ({ 'a.pir': inMain(`print "${'a\\n'.repeat(5_000_000)}"`) }),
  },
  'much code, deep down': {
    files: () => ({
      'a.ring': `${repeat(200, (n) => `x${n} = new c {\n`)}${'a = 1 + 2\n'.repeat(200_000)}${'}\n'.repeat(200)}class c a`,
    }),
    refusal: /limit of 50000000 steps/,
  },
  '512 MB of static memory': { files: () => ({ 'a.t': 'var v::536870000; do v::0 := 1; end' }) },
  'too many operations': {
    files: () => ({
      'a.ring': `new c {${' a'.repeat(2_400_000)} }\nclass c a\nfunc braceError\nfunc braceExprEval x\n`,
    }),
    refusal: /limit of 6000000 operations/,
  },
  '200 MB of output': {
    files: () => ({
      'a.pir': inMain(`.const string s = "${'x'.repeat(MB)}"\n${'print s\n'.repeat(200)}`),
    }),
    refusal: /limit of 100 MB/,
  },
};

// The plugin changes nothing but speed: not a value, an action's turn, or an error.
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import peggy from 'peggy';
import t from 'tap';
import { quickParser } from '../../scripts/build/quick-parser.js';
import { property } from '../support/property.js';

const GRAMMAR = String.raw`
  { const { log } = options; let notes = 0; }
  File = _ items:(@Item _)* End { return [items, notes]; }
  End = !. { options.log.push('end'); }
  Item = Keyword / List / Digits / Pair / Noted / Name / Wide
  Keyword "keyword" = @("if"i / "in") !Letter
  List = "(" _ @Item|.., "," _| ")"
  Digits = sign:("-" _)? digits:[0-9]+ { return [sign, digits]; }
  Pair = &"<" @[<=]|2| Spaces
  Noted = Note "!"
  Note = "" { notes++; log.push(offset()); }
  Name = $(![0-9] Letter+)
  Letter = [a-z0-9]i
  Wide = [^\0-\x7f]+
  Spaces = " "*
  _ "space" = ([ \n]+ / "#" [^\n]*)*
`;

const [plain, quick] = [[], [quickParser]].map((plugins) => peggy.generate(GRAMMAR, { plugins }));

function outcome(parser, text, peg$silentFails) {
  const log = [];
  try {
    return { log, value: parser.parse(text, { log, peg$silentFails }) };
  } catch ({ expected, location }) {
    return { log, expected, location };
  }
}

const PIECES = [...'(),-07<=!aZ #\n\xe9\u20ac', 'if', 'IF', 'in', '<=', '(a, 1)', '- 2'];
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 });

property(t, 'as a plain parser', 3000, [anyText, fc.nat(1)], (pieces, silence) => {
  const text = pieces.join('');
  deepStrictEqual(outcome(quick, text, silence), outcome(plain, text, silence));
});

t.test('Peggy still writes what the plugin rewrites', async (t) => {
  const code = peggy.generate(GRAMMAR, { plugins: [quickParser], output: 'source' });
  t.match(code, /\? peg\$parseList\(\) : peg\$FAILED/);
  t.notMatch(code, /\.test\(s\d|input\.substr\(peg\$currPos, \d+\) ===/);
  t.notMatch(/function peg\$parseName\(\).*?^ {2}\}/ms.exec(code)[0], /push|extended/);
  t.match(code, /= peg\$extended\(/);
  t.match(code, /^function peg\$parseList\(/m);
});

t.test('an action that runs its own parser', async (t) => {
  const log = { push: () => quick.parse('a', { log: [] }) };
  t.throws(() => quick.parse('!', { log }), /already running/);
  t.same(outcome(quick, 'a'), outcome(plain, 'a'), 'the next parse starts afresh');
});

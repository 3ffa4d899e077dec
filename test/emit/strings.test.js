import { generate } from '@babel/generator';
import fc from 'fast-check';
import t from 'tap';
import * as b from '../../dist/lib/emit/builders.js';
import { spellString } from '../../dist/lib/emit/print/strings.js';
import { property } from '../support/property.js';

const jsescOption = { quotes: 'double', wrap: true, isScriptContext: true };
const byBabel = (text) => generate(b.string(text), { jsescOption }).code;

const anyPiece = fc.oneof(
  fc.constantFrom('</script', '</STYLE', '<!--', '\0', '7', '"', "'", '`', '\\', '\u{1f600}'),
  fc.nat(0xff).map(String.fromCharCode),
  fc.nat(0xffff).map(String.fromCharCode),
);

property(t, 'a string is spelt as Babel spells it', 1000, [fc.array(anyPiece)], (pieces) => {
  const text = pieces.join('');
  return spellString(text) === byBabel(text);
});

t.test('a long string too, wherever its pieces meet', async (t) => {
  const text = '\x001</script<!--\xe9\0'.repeat(20_000);
  t.ok(spellString(text) === byBabel(text));
});

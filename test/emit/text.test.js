// What a user wrote stays text in the output.
import * as esbuild from 'esbuild';
import { transpile } from 'pentaglot';
import t from 'tap';
import { importCode } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

const TEXTS = [
  '</script>',
  '<!--',
  '*/ throw 1; /*',
  '${0}`',
  '\u2028throw 1',
  '\u2029throw 1',
  '# sourceMappingURL=x',
  '@ts-nocheck',
];

for (const { name, file, comment, prints } of SAMPLES) {
  t.test(name, async (t) => {
    for (const text of TEXTS) {
      const filename = `${text.replaceAll('/', '')}\nthrow 2;\r${file}`;
      const { code } = transpile(`${comment(text)}${prints(text)}\n${comment(text)}`, { filename });
      t.equal((await importCode(code)).default.run().stdout, text, encodeURI(text));
      t.notMatch(code, /<\/script|<!--|[\u2028\u2029]|^\s*\/\/\s*(?:# source|@ts-)/im);
    }
  });

  t.test(`${name}: a comment does not steer a minifier`, async (t) => {
    for (const text of ['@__PURE__', 'see #__PURE__ above', 'is @__NO_SIDE_EFFECTS__']) {
      const source = prints('k').replace(/^/gm, () => comment(text));
      const compiled = transpile(source, { filename: file }).code;
      const { code } = await esbuild.transform(compiled, { minify: true });
      t.equal((await importCode(code)).default.run().stdout, 'k', text);
    }
  });
}

t.test('a comment is changed only where it holds a directive', async (t) => {
  const commentOf = (text) => {
    const { code } = transpile(`? 1\n//${text}\n? 2\n`, { filename: 'a.ring' });
    return /seeLine\(1\);\s*(.*)/.exec(code)[1];
  };
  t.equal(commentOf('/ the #___ of @source'), '// / the #___ of @source');
  t.equal(commentOf(' as in //# sourceURL=x'), '// as in //#\\ sourceURL=x');
});

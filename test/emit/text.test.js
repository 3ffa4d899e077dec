// What a user wrote stays text in the output.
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
}

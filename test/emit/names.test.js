import t from 'tap';
import { load } from '../support/programs.js';
import { SAMPLES } from '../support/samples.js';

const NAMES = `constructor __proto__ arguments undefined Math eval prototype toString Infinity NaN
  process Error Uint8Array globalThis default delete typeof await yield let program createInstance
  memory mem frame stack host halt_ defineProgram printByte exports`.split(/\s+/);

for (const { name: language, file, named } of SAMPLES) {
  t.test(`${language}: a source's names collide with nothing`, async (t) => {
    for (const name of [...NAMES, ...(language === 'cl' ? [] : ['then'])]) {
      const module = await load(file, named(name));
      const exported = name === 'default' || name === 'then' ? `${name}_` : name;
      t.same([module.default.run().stdout, typeof module[exported]], ['k', 'function'], name);
    }
  });
}

t.test('an export keeps its spelling, with _ for what JavaScript forbids', async (t) => {
  const module = await load('a.t', 'Str.Len() return 1; a.b() return 2; a_b() return 3; do end');
  t.same([module.Str_Len(), module.a_b_(), module.a_b()], [1, 2, 3]);
});

// A program in a realm of its own, as Jest loads one: Node's objects and errors are foreign to it.
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { transpile } from 'pentaglot';
import t from 'tap';

function exportsInRealm(filename, source, imports) {
  const { code } = transpile(source, { filename, executable: false });
  const script = transformSync(code, { format: 'iife', globalName: 'module' }).code;
  const module = runInNewContext(`${script}; module`, { TextDecoder, TextEncoder });
  return module.default.instantiate({ imports }).exports;
}

const imports = {
  fail() {
    throw new Error('no luck');
  },
  endless: () => imports.endless() + 1,
};

t.test('Ring', async (t) => {
  const { latin, second, attempt } = exportsInRealm(
    'a.ring',
    `func latin return "caf" + char(233)
    func second(list) return list[2]
    func attempt(name) try call name() catch return cCatchError done`,
    imports,
  );
  t.equal(latin(), 'café', 'text that is not UTF-8');
  t.equal(second(Buffer.from('ab')), 'b', 'bytes');
  t.equal(second({ a: 1, b: 2 }).join(), 'b,2', 'a plain object');
  t.equal(second(new Map().set('a', 1).set('b', 2)).join(), 'b,2', 'a Map');
  t.throws(() => second(new Date()), /a Date object cannot be passed/);
  t.equal(attempt('fail'), 'no luck', "an import's error");
  t.equal(attempt('endless'), 'Error (R4) : Stack Overflow', "an import's overflow");
});

t.test('PIR', async (t) => {
  const source = `.sub attempt
    push_eh handler
    fail()
  handler:
    .get_results ($P0, $S0)
    .return ($S0)
.end
`;
  t.equal(exportsInRealm('a.pir', source, imports).attempt(), 'no luck');
});

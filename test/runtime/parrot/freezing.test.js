import t from 'tap';
import { builtinTypes } from '../../../dist/runtime/parrot/pmc/builtin-types.js';
import { load } from '../../support/programs.js';

const REFUSAL = 'Cannot thaw a string that `freeze` did not make';

const program = await load(
  'thaw.pir',
  `.sub start :load
    $P0 = newclass 'Box'
    addattribute $P0, 'content'
.end
.sub attempt
    .param string image
    push_eh failed
    $P0 = thaw image
    $S0 = typeof $P0
    .return ($S0)
  failed:
    .get_results ($P0, $S0)
    .return ($S0)
.end
`,
);

/** The type of what an image gives, or the message that a handler gets. */
const thaw = (image) => program.attempt(JSON.stringify(image));

t.test('a forged image cannot name a property of a JavaScript array', async (t) => {
  const holding = (place) => [{ type: 'ResizablePMCArray', members: [place] }];
  t.equal(thaw(holding(0)), 'ResizablePMCArray');
  for (const place of ['__proto__', 'constructor', 'length', '0', ['map'], 1, -1, 0.5, null]) {
    t.equal(thaw(holding(place)), REFUSAL, JSON.stringify(place));
  }
});

t.test('an image of another shape is refused', async (t) => {
  const images = [
    null,
    'Integer',
    [],
    [null],
    { type: 'Integer' },
    [{ type: ['Integer'] }],
    [{ type: 'Integer', number: 1 }],
    [{ type: 'String', text: [{}, 'ascii'] }],
    [{ type: 'String', text: ['a', 'constructor'] }],
    [{ type: 'Hash', keys: [], members: [0] }],
    [{ type: 'Hash', members: { length: 1 } }],
    [{ type: 'Hash', properties: '__proto__' }],
    [{ type: 'Sub', sub: 'constructor' }],
  ];
  for (const image of images) t.equal(thaw(image), REFUSAL, JSON.stringify(image));
  t.equal(program.attempt('[{'), REFUSAL);
});

t.test('a sub thaws only where the program has it', async (t) => {
  const sub = (index, name) => [{ type: 'Sub', sub: index, text: [name, 'ascii'] }];
  t.equal(thaw(sub(0, 'start')), 'Sub');
  t.equal(thaw(sub(0, 'other')), 'Cannot thaw a sub of another program');
  t.equal(thaw(sub(2, 'start')), 'Cannot thaw a sub of another program');
});

// A JavaScript error would pass the handler, and be thrown from the call.
t.test('a type with the contents of another gives a PMC or an error to catch', async (t) => {
  const contents = [
    {},
    { text: ['\u{10000}', 'unicode'] },
    { number: '99999999999999999999' },
    { number: 'x' },
    { members: [1, 0, 1] },
    { keys: [['a', 'ascii']], members: [1] },
    { properties: 0 },
    { properties: 1 },
    { isClass: true, members: [1] },
    { sub: 0, text: ['start', 'ascii'], members: [1] },
  ];
  for (const type of ['Box', ...builtinTypes().map(({ name }) => name)]) {
    const images = contents.map((content) => [{ type, ...content }, { type: 'Integer' }]);
    t.notOk(images.map(thaw).includes(REFUSAL), type);
  }
});

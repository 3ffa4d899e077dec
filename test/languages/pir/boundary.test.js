import t from 'tap';
import { load } from '../../support/programs.js';

const module = await load(
  'prog.pir',
  `
.sub start :load
    $P0 = new 'Integer'
    set_global 'count', $P0
    $P0 = newclass 'Box'
    addattribute $P0, 'content'
.end
.sub count_up
    $P0 = get_global 'count'
    inc $P0
    .return ($P0)
.end
.sub double
    .param int n
    n *= 2
    .return (n)
.end
.sub describe
    .param string text
    $I0 = length text
    $S0 = upcase text
    $N0 = $I0 / 2
    .return ($I0, $S0, $N0)
.end
.sub same
    .param pmc value
    .return (value)
.end
.sub 'type of'
    .param pmc value
    $S0 = typeof value
    .return ($S0)
.end
.sub label
    .param string text
    .param int size :named('size') :optional
    $S0 = repeat text, size
    .return ($S0)
.end
.sub kind :multi(int)
    .return ("int")
.end
.sub kind :multi(string)
    .return ("string")
.end
.sub ask
    .param pmc question
    $P0 = oracle(question)
    .return ($P0)
.end
.sub ask_carefully
    push_eh failed
    oracle()
    .return ("no error")
  failed:
    .get_results ($P0, $S0)
    .return ($S0)
.end
.sub apply
    .param pmc callback
    .return callback(20, 1.5)
.end
.sub doubler
    $P0 = get_global 'double'
    .return ($P0)
.end
.sub box
    .param pmc content
    $P0 = new 'Box'
    setattribute $P0, 'content', content
    .return ($P0)
.end
.sub endless
    $P0 = get_global 'endless'
    $P0()
.end
.sub evaluate
    .param string code
    $P0 = compreg 'PIR'
    $P0 = $P0(code)
    .return $P0()
.end
.namespace ['Box']
.sub open :method
    $P0 = getattribute self, 'content'
    .return ($P0)
.end
`,
);
const program = module.default;
const { exports } = program.instantiate();

t.test('numbers, 64-bit integers, text and several results', async (t) => {
  t.equal(module.double(21), 42);
  t.equal(exports.double(2n ** 61n), 2n ** 62n);
  t.equal(exports.double(2n ** 62n), -(2n ** 63n));
  t.equal(exports.double(4n), 8);
  t.strictSame(exports.describe('né😀'), [3, 'NÉ😀', 1.5]);
  t.equal(exports.label('ab', { size: 2 }), 'abab');
  t.strictSame([exports.kind(1), exports.kind('1')], ['int', 'string']);
});

t.test('arrays and records', async (t) => {
  const value = [1, 2.5, 'é', null, true, [2n ** 70n], JSON.parse('{"__proto__":1,"a":[]}')];
  t.strictSame(exports.same(value), value);
  t.strictSame(
    [1, 1.5, 'a', [], {}].map((each) => exports.type_of(each)),
    ['Integer', 'Float', 'String', 'ResizablePMCArray', 'Hash'],
  );
  const cycle = [];
  cycle.push(cycle);
  const copy = exports.same(cycle);
  t.equal(copy[0], copy);
});

t.test('functions and objects', async (t) => {
  t.equal(
    exports.apply((a, b) => a * b),
    30,
  );
  t.equal(exports.doubler()(4), 8);
  const box = exports.box('gift');
  t.equal(box.open(), 'gift');
  t.equal(exports.same(box), box);
  t.equal(await box, box, 'a handle is no promise');
});

t.test('what cannot cross is named', async (t) => {
  t.throws(() => exports.same(Symbol('s')), new TypeError('Symbol(s) cannot be passed to PIR'));
  t.throws(() => exports.same([new Date()]), { name: 'TypeError', message: /class Date/ });
  t.throws(() => exports.double([1]), { name: 'TypeError', message: /double takes an int/ });
  t.throws(() => exports.double(2n ** 64n), { name: 'TypeError', message: /18446744073709551616/ });
});

t.test("another instance's object does not pass for an empty record", async (t) => {
  const box = program.instantiate().exports.box('gift');
  const refusal = new TypeError('an object of another instance cannot be passed to PIR');
  t.throws(() => exports.same(box), refusal);
  t.throws(() => exports.same({ box }), refusal);

  const { same } = await load('other.ring', 'func same(value) return value');
  t.throws(() => same(box), { name: 'TypeError', message: /cannot be passed to Ring/ });
});

t.test('imports', async (t) => {
  const wise = program.instantiate({ imports: { oracle: (words) => words.toReversed() } }).exports;
  t.strictSame(wise.ask(['ü', 2]), [2, 'ü']);
  const thrown = new RangeError('nö');
  const oracle = () => {
    throw thrown;
  };
  const broken = program.instantiate({ imports: { oracle } }).exports;
  t.equal(broken.ask_carefully(), 'nö');
  t.throws(() => broken.ask(1), { message: 'nö', cause: thrown });
  t.throws(() => exports.ask(1), { message: /Null PMC access in invoke/ });
});

t.test('an instance can be called after a fault, and shares nothing', async (t) => {
  const [first, second] = [program.instantiate().exports, program.instantiate().exports];
  t.equal(first.count_up(), 1);
  for (let round = 0; round < 3; round++) {
    t.throws(() => first.endless(), { message: 'maximum recursion depth exceeded' });
  }
  t.equal(first.count_up(), 2);
  t.equal(second.count_up(), 1);
  first.evaluate('.sub a\n.end\n.sub oracle\n.return (5)\n.end');
  t.equal(first.ask(0), 5);
  t.throws(() => second.ask(0));
});

t.test('compiled code reaches only what the instance was given', async (t) => {
  const evaluate = (body) => exports.evaluate(`.sub e :anon\n${body}\n.end`);
  t.equal(evaluate('$P0 = new "Env"\n$I0 = elements $P0\n.return ($I0)'), 0);
  t.equal(evaluate('$P0 = open "package.json", "<"\n$I0 = defined $P0\n.return ($I0)'), 0);
  t.throws(() => evaluate('.include "package.json"'), { message: /cannot find/ });
  for (const name of ['constructor', '__proto__', 'process', 'toString']) {
    t.throws(() => evaluate(`${name}()`), { message: /Null PMC access/ }, name);
    t.throws(() => evaluate(`$P0 = new "Hash"\n$P0."${name}"()`), { message: /not found/ }, name);
  }
  t.equal(
    evaluate('.local int runtime, Math\nMath = 4.5\nruntime = abs Math\n.return (runtime)'),
    4,
  );
});

t.test('a fault while a result is converted leaves no depth behind', async (t) => {
  const { broken } = await load(
    'prog.pir',
    `
.sub start :load
    $P0 = newclass 'Broken'
.end
.sub broken
    $P0 = new 'Broken'
    $P1 = new 'Ref', $P0
    .return ($P1)
.end
.namespace ['Broken']
.sub does :vtable :method
    .param string role
    $P0 = get_global 'fail_below'
    $P0($P0, 400)
.end
.sub fail_below
    .param pmc again
    .param int depth
    unless depth goto bottom
    dec depth
    again(again, depth)
  bottom:
    $P0 = new 'Exception'
    $P0['_message'] = 'no answer'
    throw $P0
.end
`,
  );
  const faults = new Set();
  for (let call = 0; call < 5; call++) {
    try {
      broken();
    } catch ({ message }) {
      faults.add(message);
    }
  }
  t.same([...faults], ['no answer']);
});

t.test('a method named then does not make an object a promise', async (t) => {
  const { make } = await load(
    'a.pir',
    `.sub make
       $P0 = newclass 'Step'
       $P1 = new 'Step'
       .return ($P1)
     .end
     .namespace ['Step']
     .sub then :method
       .return (2)
     .end`,
  );
  t.equal((await make()).then_(), 2);
});

t.test('an array of absurd length is out of memory', async (t) => {
  const { take } = await load('a.pir', '.sub take\n.param pmc list\n.end');
  t.throws(() => take(new Array(2 ** 32 - 1)), /Out of memory/);
});

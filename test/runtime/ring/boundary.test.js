import { transpile } from 'pentaglot';
import t from 'tap';
import { load, run } from '../../support/programs.js';

const { default: program, Account } = await load(
  'prog.ring',
  `nCalls = 0
  twice(1)
  func echo value  return value
  func size value  return len(value)
  func twice n  return n * 2
  func lookUp aTable, cKey  return aTable[cKey]
  func count()  nCalls++  return nCalls
  func ratio a, b  return a / b
  func balanceOf oAccount  return oAccount.balance()
  func opened  return [new Account("Zoë")]
  func stream  return stdout
  func asks x  return fromHost(x, [x])
  func guarded  try fromHost(1, 2) catch return "caught " + cCatchError done
  class Account
    cOwner
    func init cName  cOwner = cName
    func deposit n  nBalance += n  return self
    func balance  return nBalance
    func setCOwner cName  cOwner = upper(cName)
    private
      nBalance = 0
      func audit`,
);

t.test('values', async (t) => {
  const { echo, size, lookUp, twice } = program.instantiate().exports;
  t.equal(echo('ħ😀'), 'ħ😀');
  t.equal(size('é'), 2, 'Ring sees UTF-8');
  t.strictSame(echo([1, ['a', []], true, null, 2n]), [1, ['a', []], 1, '', 2]);
  t.equal(lookUp({ Name: 'x' }, 'name'), 'x');
  t.equal(lookUp(new Map([['k', 3]]), 'k'), 3);
  t.equal(twice('21'), 42, 'a narrowed parameter converts as Ring does');
});

t.test('what cannot cross', async (t) => {
  const { echo, stream } = program.instantiate().exports;
  const cycle = [];
  cycle.push(cycle);
  const refused = [
    [Symbol('s'), /a symbol/],
    [() => 1, /a function/],
    [undefined, /undefined/],
    [new Date(0), /a Date/],
    [2n ** 64n, /bigint 18446744073709551616/],
    [cycle, /holds itself/],
    [new Account('other'), /another instance/],
  ];
  for (const [value, message] of refused) {
    t.throws(() => echo(value), { name: 'TypeError', message });
  }
  t.throws(stream, { name: 'TypeError', message: /pointer of type file/ });
});

t.test('objects', async (t) => {
  const { exports } = program.instantiate();
  const account = new exports.Account('Ada');
  t.equal(account.deposit(5).DEPOSIT(2).balance(), 7);
  t.equal(exports.balanceOf(account), 7, 'it goes back as itself');
  account.cOwner = 'grace';
  t.equal(JSON.stringify(account), '{"cOwner":"GRACE"}', 'a setter runs; nothing private shows');
  t.equal(account.audit, undefined);
  t.throws(() => (account.unknown = 1), TypeError);
  t.throws(() => account.deposit(), /R19/);
  t.equal(exports.opened()[0].cOwner, 'Zoë');
  t.equal(await account, account, 'it is no promise');
});

t.test('imports', async (t) => {
  const imports = { fromHost: (x, list) => [x, list, 'ü'] };
  t.strictSame(program.instantiate({ imports }).exports.asks(1), [1, [1], 'ü']);
  const cause = new Error('no luck');
  const fromHost = () => {
    throw cause;
  };
  const { asks, guarded } = program.instantiate({ imports: { fromHost } }).exports;
  t.equal(guarded(), 'caught no luck');
  t.throws(() => asks(1), { message: 'no luck', cause });
  t.throws(() => program.instantiate().exports.asks(1), /R3.*fromhost/);
});

t.test('instances', async (t) => {
  const [one, other] = [program.instantiate().exports, program.instantiate().exports];
  one.count();
  t.throws(() => one.ratio(1, 0), /R1/);
  t.same([one.count(), other.count()], [2, 1], 'one goes on after a fault, and they share nothing');

  const source = `? isfunction("f") ? 1 / 3 o = new C ? ismethod(o, "m")
    eval("func f") decimals(4) addmethod(o, "m", func {})
    class C`;
  const changer = (await load('prog.ring', source)).default;
  t.same([changer.run().stdout, changer.run().stdout], ['0\n0.33\n0\n', '0\n0.33\n0\n']);
});

t.test('no code gets hold of an object that all instances have in common', async (t) => {
  const attempts = {
    'the `self` of a function that runs in no object': `f = func { addmethod(self, "m", func {}) }
      try call f() catch done
      class C`,
    'a global whose first object is being made': `p = new D
      class C
      class D
        addmethod(p, "m", func {})
        func forget() p = new C`,
  };
  for (const [what, attempt] of Object.entries(attempts)) {
    const { run } = (await load('prog.ring', `? ismethod(new C, "m") ${attempt}`)).default;
    t.same([run().stdout, run().stdout], ['0\n', '0\n'], what);
  }
});

t.test("nothing of JavaScript's is reachable by name", async (t) => {
  const attempts = `o = new C
    for cName in ["constructor", "__proto__", "tostring", "process", "globalthis", "$runtime"]
      for cCode in ["? #", "? o.#", "o.#()", "#()", "new #", "getattribute(o, '#')", "f = '#' call f()"]
        try eval(substr(cCode, "#", cName)) ? "reached " + cName catch done
      next
    next
    addattribute(o, ["constructor", "__proto__", "$m"])
    o.constructor = 1  o.__proto__ = [2]  o.$m = 3
    p = o
    see "" + p.constructor + p.__proto__[1] + p.$m + p.m() + classname(p)
    try eval('load "/etc/hostname"') catch see " no file" done
    class C func m return 4`;
  t.match((await run('prog.ring', attempts)).stdout, /^1234c[^]* no file$/);
});

t.test('a method named then does not make an object a promise', async (t) => {
  const source = 'class Step func then n return n + 1';
  const { Step } = await load('a.ring', source);
  const step = await new Step();
  t.equal(step.then_(1), 2);
  t.match(transpile(source, { filename: 'a.ring' }).declarations, /\bthen_: \(n/);
});

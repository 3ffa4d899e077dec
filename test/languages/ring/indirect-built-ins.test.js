// The built-in functions about classes and scopes act alike, however a program reaches them.
import t from 'tap';
import { run } from '../../support/programs.js';

const WAYS = {
  directly: (name, args, before = '') => `${before}${name}(${args})`,
  'by call': (name, args, before = '') => `name = "${name}" ${before}call name(${args})`,
  'by eval': (name, args, before = '') => `eval("${before}${name}(${args})")`,
};

const PROGRAMS = {
  addattribute: [
    (use) => `func main
      box = new Box
      ${use('addattribute', 'box, :lid')}
      box.lid = 2
      ? box.show()
    class Box func show return lid`,
    '2\n',
  ],
  addmethod: [
    (use) => `func main
      box = new Box
      doubler = func { return size * 2 }
      ${use('addmethod', 'box, :twice, doubler')}
      ? box.twice()
    class Box size = 4`,
    '8\n',
  ],
  mergemethods: [
    (use) => `func main
      ${use('mergemethods', ':Box, :Ball')}
      box = new Box
      ? box.kind()
      try ? box.show() catch ? cCatchError done
    class Box size = 4
    class Ball radius = 1
      func kind return "ball"
      func show return radius`,
    'ball\nError (R24) : Using uninitialized variable: radius\n',
  ],
  isclass: [(use) => `load "stdlibclasses.ring"\n${use('isclass', ':Stack', '? ')}`, '1\n'],
  ringvm_scopescount: [
    (use) => `func main
      inner()
    func inner
      ${use('ringvm_scopescount', '', '? ')}`,
    '3\n',
  ],
  swap: [
    (use) => `func main
      box = new Box
      box.trade(new Ball)
    class Box size = 4
      func trade ball
        ${use('swap', 'self, ball')}
        try ? size catch ? cCatchError done
    class Ball radius = 1`,
    // A known difference: Ring leaves the method its attributes, and prints 4.
    'Error (R24) : Using uninitialized variable: size\n',
  ],
};

for (const [name, [program, expected]] of Object.entries(PROGRAMS)) {
  for (const [way, use] of Object.entries(WAYS)) {
    t.equal((await run('prog.ring', program(use))).stdout, expected, `${name}, ${way}`);
  }
}

t.equal(
  (await run('prog.ring', `try ${WAYS['by call']('locals', '')} catch ? cCatchError done`)).stdout,
  'Error (R3) : Calling Function without definition: locals\n',
  'call does not find a function that must know its caller',
);

t.equal(
  (await run('prog.ring', `eval("") try ${WAYS['by call']('locals', '')} catch ? cCatchError done`))
    .stdout,
  'locals() cannot be called by name\n',
  'beside an eval, call finds it and says why it cannot run',
);

// Programs of any size, in each language.

// `step` is a few lines of work on the variables a and b. `routine` wraps steps, and `main` calls.
export const GENERATORS = {
  ruri: {
    step: (n) => `a = a + b * 3;\nif (a > ${n}) {\n  b = b + 1;\n}\nwhile (b > 9) b = b - 2;\n`,
    routine: (n, body) => `method f${n}(word a, word b) {\n${body}return a;\n}\n`,
    program: (routines, calls) => `main {\n${calls((n) => `out f${n}(1, 2);\n`)}}\n${routines}`,
  },
  t: {
    step: (n) =>
      `a := a + b * 3;\nif (a > ${n}) do\n  b := b + 1;\nend\nwhile (b > 9) b := b - 2;\n`,
    routine: (n, body) => `f${n}(a, b) do\n${body}return a;\nend\n`,
    program: (routines, calls) => `${routines}do\n${calls((n) => `f${n}(1, 2);\n`)}end\n`,
  },
  cl: {
    step: (n) => `a = a + b * 3;\nIF a > ${n} THEN {\n  b = b + 1\n}\nWHILE b > 9 DO b = b - 2;\n`,
    routine: (n, body) => `FUNCTION f${n}(a, b) {\n${body}RETURN a\n}\n`,
    program: (routines, calls) => `${routines}MAIN {\n${calls((n) => `OUTN f${n}(1, 2);\n`)}}\n`,
  },
  ring: {
    step: (n) =>
      `a = a + b * 3\nif a > ${n}\n  b = len([b, "x${n}"])\nok\nwhile b > 9 b -= 2 end\n`,
    routine: (n, body) => `func f${n} a, b\n${body}return a\nend\n`,
    program: (routines, calls) => `${calls((n) => `? f${n}(1, 2)\n`)}${routines}`,
  },
  pir: {
    step: (n) => `$I${n} = b * 3\na += $I${n}\nif a <= ${n} goto skip${n}\ninc b\nskip${n}:\n`,
    routine: (n, body) => `.sub f${n}\n.param int a\n.param int b\n${body}.return (a)\n.end\n`,
    program: (routines, calls) =>
      `.sub main :main\n${calls((n) => `f${n}(1, 2)\n`)}.end\n${routines}`,
  },
};

export const repeat = (count, text) => Array.from({ length: count }, (_, n) => text(n)).join('');

export const SHAPES = {
  'many functions': ({ step, routine, program }, lines) => {
    const count = Math.ceil(lines / 19);
    return program(
      repeat(count, (n) => routine(n, repeat(3, step))),
      (call) => repeat(count, call),
    );
  },
  'one function': ({ step, routine, program }, lines) =>
    program(routine(0, repeat(lines / 5, step)), (call) => call(0)),
};

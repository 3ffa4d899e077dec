/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/languages/t3x/output.test.js > TAP > mandelbrot.t 1`] = `
! Draws the Mandelbrot set in fixed-point arithmetic.
const ONE = 4096, WIDTH = 64, HEIGHT = 24, LIMIT = 100;

! How many steps the point (x, y) takes to leave the circle of radius 2.
escape(x, y) do var a, b, next, steps;
	a := 0;
	b := 0;
	for (steps = 0, LIMIT) do
		if (a * a + b * b > 4 * ONE * ONE) leave;
		next := (a * a - b * b) / ONE + x;
		b := 2 * a * b / ONE + y;
		a := next;
	end
	return steps;
end

do var line::WIDTH + 1, shades, row, column, x, y, steps;
	shades := " .,:;=+*%";
	line::WIDTH := '\\n';
	for (row = 0, HEIGHT + 1) do
		for (column = 0, WIDTH) do
			x := column * 3 * ONE / WIDTH - 9 * ONE / 4;
			y := row * 5 * ONE / (2 * HEIGHT) - 5 * ONE / 4;
			steps := escape(x, y);
			line::column := steps = LIMIT -> '#' : shades::(steps < 18 -> steps / 2 : 8);
		end
		t.write(1, line, WIDTH + 1);
	end
end

------------------------------------------------------------

function createInstance() {
  recordTypesEarly();
  const memory = new ByteMemory(12);
  const { view: mem } = memory;
  // Draws the Mandelbrot set in fixed-point arithmetic.
  const ONE = 4096;
  const WIDTH = 64;
  const HEIGHT = 24;
  const LIMIT = 100;

  // How many steps the point (x, y) takes to leave the circle of radius 2.
  function escape(x, y) {
    let steps = 0;
    let a = 0;
    let b = 0;
    for (steps = 0; steps < LIMIT; steps++) {
      if ((Math.imul(a, a) + Math.imul(b, b) | 0) > 4 * ONE * ONE) break;
      const next = ((Math.imul(a, a) - Math.imul(b, b) | 0) / ONE | 0) + x | 0;
      b = (Math.imul(Math.imul(2, a), b) / ONE | 0) + y | 0;
      a = next;
    }
    return steps;
  }

  const text_symbols = memory.string(" .,:;=+*%");

  function main() {
    const frame = memory.reserve(68);
    try {
      const { view: mem } = memory;
      const line = frame;
      const shades = text_symbols;
      mem.setUint8(line + WIDTH | 0, 10 /* '\\n' */);
      for (let row = 0; row < HEIGHT + 1; row++) {
        for (let column = 0; column < WIDTH; column++) {
          const x = (Math.imul(Math.imul(column, 3), ONE) / WIDTH | 0) - (9 * ONE / 4 | 0);
          const y = (Math.imul(Math.imul(row, 5), ONE) / (2 * HEIGHT) | 0) - (5 * ONE / 4 | 0);
          const steps = escape(x, y);
          mem.setUint8(line + column | 0, steps === LIMIT ? 35 /* '#' */ : mem.getUint8(shades + (steps < 18 ? steps / 2 | 0 : 8) | 0));
        }
        write(memory, 1, line, WIDTH + 1);
      }
    } finally {
      memory.top = frame;
    }
  }

  return {
    main,
    explain: explainWildAddress,
    memory: memoryHelpers(memory),
    exports: {
      escape: exportFunction(escape, 2, memory)
    }
  };
}

`

exports[`test/languages/t3x/output.test.js > TAP > only a variable whose address is taken lives in memory 1`] = `
swap(a, b) do var kept;
	kept := a[0];
	a[0] := b[0];
	b[0] := kept;
end
do var x, y, z;
	x := 1;
	y := 2;
	swap(@x, @y);
	z := x - y;
end

------------------------------------------------------------

function createInstance() {
  const memory = new ByteMemory(0);
  const { view: mem } = memory;

  function swap(a, b) {
    const kept = mem.getInt32(a, true);
    mem.setInt32(a, mem.getInt32(b, true), true);
    mem.setInt32(b, kept, true);
    return 0;
  }

  function main() {
    const frame = memory.reserve(8);
    try {
      const x_at = frame;
      mem.setInt32(x_at, 0, true);
      const y_at = frame + 4;
      mem.setInt32(y_at, 0, true);
      mem.setInt32(x_at, 1, true);
      mem.setInt32(y_at, 2, true);
      swap(x_at, y_at);
      const z = mem.getInt32(x_at, true) - mem.getInt32(y_at, true) | 0;
    } finally {
      memory.top = frame;
    }
  }

  return {
    main,
    explain: explainWildAddress,
    memory: memoryHelpers(memory),
    exports: {
      swap: exportFunction(swap, 2, memory)
    }
  };
}

`

/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/languages/cl/output.test.js > TAP > constant fields and function values 1`] = `
CONST red = BITS 8 TO 15;
FUNCTION brighten(pixel) { pixel.red = pixel.red + 1; RETURN pixel }
MAIN { LOCAL apply = brighten; OUTN apply(0) }

------------------------------------------------------------

function createInstance() {
  const functions = new FunctionTable();
  const brighten_at = functions.add(brighten);

  // V8 inlines a function only where it is called by name.
  function call1(callee, word0) {
    if (callee === brighten_at) return brighten(word0);
    return functions.at(callee)(word0);
  }

  const red = 0x8000008;

  function brighten(pixel = 0) {
    pixel = pixel & ~0xff0000 | ((pixel >>> 16 & 0xff) + 1 & 0xff) << 16;
    return pixel;
  }

  function main() {
    const apply = brighten_at;
    printNumber(call1(apply, 0));
  }

  return {
    main,
    exports: {
      brighten: exportFunction(brighten, 1)
    }
  };
}

`

exports[`test/languages/cl/output.test.js > TAP > primes.cl 1`] = `
// The sieve of Eratosthenes, with one bit for each number.
CONST limit = 200, perLine = 10;
GLOBAL composite[limit / 32 + 1];

FUNCTION crossOut(prime)
{ LOCAL multiple = prime * prime;
  WHILE multiple <= limit DO
  { BIT multiple FROM composite = 1;
    multiple = multiple + prime } }

MAIN
{ LOCAL n, found = 0;
  FOR n = 2 TO limit DO
  { IF BIT n FROM composite THEN CONTINUE;
    crossOut(n);
    found = found + 1;
    OUTN n;
    IF found % perLine = 0 THEN OUTCH '\\n' ELSE OUTCH '\\t' }
  OUTS "\\n"; OUTN found; OUTS " primes\\n" }

------------------------------------------------------------

function createInstance() {
  recordTypesEarly();
  const memory = new WordMemory();
  // The sieve of Eratosthenes, with one bit for each number.
  const limit = 200;
  const perLine = 10;
  const composite = memory.array(memory.reserve(8), 7);

  function crossOut(prime) {
    let multiple = Math.imul(prime, prime);
    while (multiple <= limit) {
      setBit(memory, multiple, composite, 1);
      multiple = multiple + prime | 0;
    }
    return 0;
  }

  function main() {
    let found = 0;
    for (let n = 2; n <= limit; n++) {
      if (bitFrom(memory, n, composite)) continue;
      crossOut(n);
      found = found + 1 | 0;
      printNumber(n);
      if (found % perLine === 0) {
        printByte(10 /* '\\n' */);
      } else {
        printByte(9 /* '\\t' */);
      }
    }
    printText("\\n");
    printNumber(found);
    printText(" primes\\n");
  }

  return {
    main,
    memory: memoryHelpers(memory),
    exports: {
      crossOut: exportFunction(crossOut, 1, memory)
    }
  };
}

`

/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/languages/ruri/output.test.js > TAP > gotos become a loop, and a stack of known depth variables 1`] = `
main {
    word n;
    push 'a';
again:
    n = in;
    if (n == 0) goto done;
    if (n == ' ') goto again;
    out n;
    goto again;
done:
    out pop;
}

------------------------------------------------------------

function createInstance() {
  recordTypesEarly();

  function main() {
    let stack0 = 0;
    let n = 0;
    stack0 = 97 /* 'a' */;
    while (true) {
      n = readByteOrZero();
      if (n === 0) break;
      if (n !== 32 /* ' ' */) printByte(n);
    }
    printByte(stack0);
  }

  return {
    main,
    exports: {}
  };
}

`

exports[`test/languages/ruri/output.test.js > TAP > hanoi.ruri 1`] = `
// The towers of Hanoi. Ruri cannot divide, so numbers are printed by subtraction.
const DISCS = 4;

main {
    print(move(const DISCS, 'A', 'C', 'B'));
    out " moves\\n";
}

// Moves a tower, and returns how many moves that took.
method move(word discs, word from, word to, word via) {
    word moves;
    if (discs == 0) return 0;
    moves = move(discs - 1, from, via, to);
    out "disc ";
    print(discs);
    out ": ";
    out from;
    out " -> ";
    out to;
    out '\\n';
    return moves + 1 + move(discs - 1, via, to, from);
}

method print(word n) {
    word tens;
    for (tens = 0; n >= 10; n = n - 10) tens = tens + 1;
    if (tens) print(tens);
    out '0' + n;
    return 0;
}

------------------------------------------------------------

function createInstance() {
  recordTypesEarly();
  // The towers of Hanoi. Ruri cannot divide, so numbers are printed by subtraction.
  const DISCS = 4;

  function main() {
    print(move(DISCS, 65 /* 'A' */, 67 /* 'C' */, 66 /* 'B' */));
    printText(" moves\\n");
  }

  // Moves a tower, and returns how many moves that took.
  function move(discs, from, to, via) {
    if (discs === 0) return 0;
    const moves = move$(discs - 1 | 0, from, via, to);
    printText("disc ");
    print(discs);
    printText(": ");
    printByte(from);
    printText(" -> ");
    printByte(to);
    printByte(10 /* '\\n' */);
    return moves + 1 + move$(discs - 1 | 0, via, to, from) | 0;
  }

  // V8 inlines a recursive call only through another function.
  const move$ = (discs, from, to, via) => discs === 0 ? 0 : move(discs, from, to, via);

  function print(n) {
    n |= 0;
    let tens = 0;
    for (tens = 0; n >= 10; n = n - 10 | 0) {
      tens = tens + 1 | 0;
    }
    if (tens) print(tens);
    printByte(48 /* '0' */ + n);
    return 0;
  }

  return {
    main,
    exports: {
      move: exportFunction(move, 4),
      print: exportFunction(print, 1)
    }
  };
}

`

exports[`test/languages/ruri/output.test.js > TAP > triangle.jas 1`] = `
// Draws a triangle of stars.
.constant
OBJREF 0x40
ROWS 6
.end-constant

.main
.var
row
.end-var
next:   IINC row 1
        LDC_W OBJREF
        ILOAD row
        INVOKEVIRTUAL stars
        POP
        ILOAD row
        LDC_W ROWS
        ISUB
        IFLT next
.end-main

// Prints a line of \`count\` stars.
.method stars(count)
again:  ILOAD count
        IFEQ done
        BIPUSH '*'
        OUT
        IINC count -1
        GOTO again
done:   BIPUSH 10
        OUT
        BIPUSH 0
        IRETURN
.end-method

------------------------------------------------------------

function createInstance() {
  recordTypesEarly();
  const OBJREF = 64;
  const ROWS = 6;

  function main() {
    let row = 0;
    do {
      row = row + 1 | 0;
      stars(row);
    } while ((row - ROWS | 0) < 0);
  }

  // Prints a line of \`count\` stars.
  function stars(count) {
    count |= 0;
    while (count !== 0) {
      printByte(42 /* '*' */);
      count = count - 1 | 0;
    }
    printByte(10);
    return 0;
  }

  return {
    main,
    exports: {
      stars: exportFunction(stars, 1)
    }
  };
}

`

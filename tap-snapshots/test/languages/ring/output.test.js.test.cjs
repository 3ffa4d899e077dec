/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/languages/ring/output.test.js > TAP > a name that may be a global 1`] = `
show()
cTitle = "late"
show()

func show
  cTitle = "early"
  see cTitle

------------------------------------------------------------

function createInstance() {
  let cTitle;

  function topLevel() {
    let line = 2;
    try {
      show();
      cTitle = "late";
      line = 4;
      show();
    } catch (error) {
      throw traced(error, line);
    }
  }

  function show() {
    let cTitle_2;
    if (cTitle !== undefined) {
      cTitle = "early";
    } else {
      cTitle_2 = "early";
    }
    see(cTitle_2 ?? cTitle);
    return "";
  }

  return {
    main: topLevel,
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {
      show: exportFunction(show)
    }
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > an attribute that a class region may have made 1`] = `
new Door { ? cLabel }

class Door
  if clock() > 0 cLabel = "front" ok
  cLabel += "!"

------------------------------------------------------------

function createInstance() {
  function topLevel() {
    let self;
    let line = 2;
    try {
      self = new Door();
      seeLine(self.clabel ?? fail("R24", "clabel"));
    } catch (error) {
      throw traced(error, line);
    }
  }

  class Door extends RingObject {
    constructor() {
      super();
      let line = 5;
      try {
        if (clock() > 0) this.clabel = "front";
        line = 6;
        this.clabel = addTo(this.clabel ?? (this.clabel = "NULL"), "!");
      } catch (error) {
        throw traced(error, line);
      }
    }
  }

  defineClass(Door, {
    name: "door",
    spellings: ["cLabel"]
  });
  return {
    main: topLevel,
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {
      Door: exportClass(Door)
    }
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > classes and braces 1`] = `
oSquare = new Square { nSide = 3 }
? oSquare.area()

class Shape
  cName = "shape"
  func describe return cName + " of " + area()

class Square from Shape
  nSide
  func area return nSide * nSide

------------------------------------------------------------

function createInstance() {
  function topLevel() {
    let oSquare;
    let self;
    let line = 2;
    try {
      self = new Square();
      self.nside = 3;
      oSquare = self;
      line = 3;
      seeLine(oSquare.$area?.() ?? fail("R14", "area"));
    } catch (error) {
      throw traced(error, line);
    }
  }

  class Shape extends RingObject {
    constructor() {
      super();
      this.cname = "shape";
    }
    $describe() {
      let line = 0;
      try {
        return plus(plus(this.cname, " of "), this.$area?.() ?? fail("R3", "area"));
      } catch (error) {
        throw traced(error, line, "method shape.describe");
      }
    }
  }

  defineClass(Shape, {
    name: "shape",
    spellings: ["cName"]
  });

  class Square extends Shape {
    constructor() {
      super();
      this.nside = "NULL";
    }
    $area() {
      let line = 0;
      try {
        return toNumber(this.nside) * toNumber(this.nside);
      } catch (error) {
        throw traced(error, line, "method square.area");
      }
    }
  }

  defineClass(Square, {
    name: "square",
    parent: "shape",
    spellings: ["nSide"]
  });
  return {
    main: topLevel,
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {
      Shape: exportClass(Shape),
      Square: exportClass(Square)
    }
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > functions and loops 1`] = `
# Counts the primes up to a limit.
func countPrimes nLimit
  aSieve = list(nLimit)
  nCount = 0
  for i = 2 to nLimit
    if aSieve[i] loop ok
    nCount++
    for j = i * i to nLimit step i aSieve[j] = true next
  next
  return nCount

func main
  ? "primes: " + countPrimes(100)

------------------------------------------------------------

function createInstance() {
  function topLevel() {}

  // Counts the primes up to a limit.
  function countPrimes(nLimit) {
    let aSieve, nCount, i, j;
    let stride;
    let line = 4;
    try {
      aSieve = list(nLimit);
      nCount = 0;
      for (i = 2; i <= nLimit; i++) {
        line = 7;
        if (isTrue(itemAt(aSieve, i))) continue;
        nCount++;
        for (j = i * i, stride = i; isWithin(j, nLimit, stride); j += stride) {
          line = 9;
          setItem(aSieve, j, 1);
        }
      }
      return nCount;
    } catch (error) {
      throw traced(error, line, "function countprimes");
    }
  }

  function main() {
    let line = 14;
    try {
      seeLine("primes: " + formatNumber(countPrimes(100)));
      return "";
    } catch (error) {
      throw traced(error, line, "function main");
    }
  }

  return {
    main: () => {
      topLevel();
      callMain(main, 3);
    },
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {
      countPrimes: exportFunction(nLimit => countPrimes(toNumber(nLimit))),
      main: exportFunction(main)
    }
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > lists and their copies 1`] = `
func rotated aRow
  aCopy = aRow
  aCopy + aCopy[1]
  del(aCopy, 1)
  return aCopy

func main
  aRows = [1:3]
  aRows + rotated(aRows[1])
  for aRow in aRows aRow[1] = 0 next

------------------------------------------------------------

function createInstance() {
  function topLevel() {}

  function rotated(aRow) {
    let aCopy;
    let line = 0;
    try {
      aCopy = copyOf(aRow);
      line = 4;
      plus(aCopy, itemAt(aCopy, 1));
      line = 5;
      del(aCopy, 1);
      return aCopy;
    } catch (error) {
      throw traced(error, line, "function rotated");
    }
  }

  function main() {
    let aRows, aRow;
    let position, changed;
    let line = 9;
    try {
      aRows = listOf(range(1, 3));
      line = 10;
      aRows.push(rotated(itemAt(aRows, 1)));
      for (position = 1; position <= aRows.items.length; position++) {
        aRow = itemAt(aRows, position);
        line = 11;
        if (typeof (changed = setItem(aRow, 1, 0)) === "string") {
          aRow = changed;
          setItem(aRows, position, aRow);
        }
      }
      return "";
    } catch (error) {
      throw traced(error, line, "function main");
    }
  }

  return {
    main: () => {
      topLevel();
      callMain(main, 2);
    },
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {
      rotated: exportFunction(rotated),
      main: exportFunction(main)
    }
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > switch, try and print 1`] = `
give cChoice
switch cChoice
on "a" print("chose #{cChoice}\\n")
other
  try raise("no") catch ? cCatchError done
off

------------------------------------------------------------

function createInstance() {
  function topLevel() {
    let cChoice;
    let line = 0;
    try {
      cChoice = give();
      if (cChoice === "a") {
        line = 4;
        ringSee("chose " + cChoice + "\\n");
      } else {
        try {
          line = 6;
          raise("no");
        } catch (error) {
          caught(error);
          seeLine(predefined().ccatcherror);
        }
      }
    } catch (error) {
      throw traced(error, line);
    }
  }

  return {
    main: topLevel,
    setUp: topLevel,
    explain: error => explainError(error, "prog.ring"),
    exports: {}
  };
}

`

exports[`test/languages/ring/output.test.js > TAP > TypeScript 1`] = `
# Counts the primes up to a limit.
func countPrimes nLimit
  aSieve = list(nLimit)
  nCount = 0
  for i = 2 to nLimit
    if aSieve[i] loop ok
    nCount++
    for j = i * i to nLimit step i aSieve[j] = true next
  next
  return nCount

func main
  ? "primes: " + countPrimes(100)

------------------------------------------------------------

function createInstance() {
  function topLevel(): void {}

  // Counts the primes up to a limit.
  function countPrimes(nLimit: number): number {
    let aSieve!: List, nCount!: number, i!: number, j!: number;
    let stride!: number;
    let line = 4;
    try {
      aSieve = list(nLimit);
      nCount = 0;
      for (i = 2; i <= nLimit; i++) {
        line = 7;
        if (isTrue(itemAt(aSieve, i))) continue;
        nCount++;
        for (j = i * i, stride = i; isWithin(j, nLimit, stride); j += stride) {
          line = 9;
          setItem(aSieve, j, 1);
        }
      }
      return nCount;
    } catch (error) {
      throw traced(error, line, "function countprimes");
    }
  }

  function main(): string {
    let line = 14;
    try {
      seeLine("primes: " + formatNumber(countPrimes(100)));
      return "";
    } catch (error) {
      throw traced(error, line, "function main");
    }
  }

  return {
    main: () => {
      topLevel();
      callMain(main, 3);
    },
    setUp: topLevel,
    explain: (error: unknown) => explainError(error, "prog.ring"),
    exports: {
      countPrimes: exportFunction(nLimit => countPrimes(toNumber(nLimit))),
      main: exportFunction(main)
    }
  };
}

`

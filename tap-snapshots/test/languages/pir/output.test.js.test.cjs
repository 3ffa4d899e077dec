/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/languages/pir/output.test.js > TAP > a closure, a method call and a coroutine 1`] = `
.sub make
    .param pmc shape
    .lex 'shape', shape
    .const .Sub area = 'area'
    $P0 = newclosure area
    .return ($P0)
.end

.sub area :outer(make)
    $P0 = find_lex 'shape'
    $N0 = $P0.'area'()
    .return ($N0)
.end

.sub naturals
  next:
    inc $I0
    .yield ($I0)
    goto next
.end

------------------------------------------------------------

function createInstance() {
  widenInlining();

  function make(shape) {
    const pad = makeSub.openPad({
      shape
    });
    let $P0 = newClosure(pad, areaSub);
    return $P0;
  }

  function area() {
    let $P0 = this.outerPad.vars.shape;
    let $N0 = 0;
    $N0 = asNum(areaMethod.of($P0).invoke($P0), $N0);
    return $N0;
  }

  function* naturals() {
    let $I0 = 0;
    while (true) {
      $I0++;
      yield $I0;
    }
  }

  const parrotNamespace = namespaceAt("parrot");
  const makeSub = defineSub(parrotNamespace, "make", make, {
    params: "P",
    lexicals: ["shape"]
  });
  const areaSub = defineSub(parrotNamespace, "area", area, {
    returns: "N",
    outer: makeSub
  });
  const areaMethod = new MethodCache("area");
  const naturalsSub = defineCoroutine(parrotNamespace, "naturals", naturals);

  function load() {
    installSubs([makeSub, areaSub, naturalsSub]);
  }

  return {
    main: () => runProgram(load, makeSub),
    setUp: load,
    explain,
    exports: {
      make: exportSub(makeSub),
      area: exportNativeSub(areaSub),
      naturals: exportSub(naturalsSub)
    }
  };
}

`

exports[`test/languages/pir/output.test.js > TAP > a continuation 1`] = `
.sub search
    .param pmc visit
    $P0 = new 'Continuation'
    set_addr $P0, found
    visit($P0)
    .return (0)
  found:
    .return (1)
.end

.sub untouched
    .return (2)
.end

------------------------------------------------------------

function createInstance() {
  function search(visit) {
    let $P0 = NULL;
    const frame = enterFrame(searchSub);
    return frame.run(() => {
      switch (frame.resume()) {
        case 1:
          return 1;
        case 2:
          break;
        case -1:
          return frame.received;
        default:
          $P0 = ContinuationType.create();
          setAddress(frame, $P0, 1);
          frame.afterCall = 2;
          frame.received = visit.invoke($P0);
          break;
      }
      return 0;
    });
  }

  function untouched() {
    return 2;
  }

  const parrotNamespace = namespaceAt("parrot");
  const searchSub = defineSub(parrotNamespace, "search", search, {
    params: "P"
  });
  const untouchedSub = defineSub(parrotNamespace, "untouched", untouched);

  function load() {
    installSubs([searchSub, untouchedSub]);
  }

  return {
    main: () => runProgram(load, withRootFrame(searchSub)),
    setUp: load,
    explain,
    exports: {
      search: exportSub(searchSub),
      untouched: exportNativeSub(untouchedSub)
    }
  };
}

`

exports[`test/languages/pir/output.test.js > TAP > a handler 1`] = `
.sub careful
    .param pmc work
    push_eh failed
    work()
    clear_eh
    .return ("done")
  failed:
    .get_results ($P0, $S0)
    .return ($S0)
.end

------------------------------------------------------------

function createInstance() {
  widenInlining();

  function careful(work) {
    let $P0 = NULL;
    let $S0 = NULL_STRING;
    const frame = enterFrame(carefulSub);
    try {
      while (true) {
        try {
          switch (frame.resume()) {
            case 1:
              {
                const results = listOf(frame.takeReceived());
                $P0 = asPmc(results[0], $P0);
                $S0 = asStr(results[1], $S0);
              }
              return $S0;
            default:
              frame.pushHandler(1);
              work.invoke();
              frame.popHandler();
              return "done";
          }
        } catch (error) {
          frame.recover(error);
        }
      }
    } finally {
      frame.leave();
    }
  }

  const parrotNamespace = namespaceAt("parrot");
  const carefulSub = defineSub(parrotNamespace, "careful", careful, {
    params: "P"
  });

  function load() {
    installSubs([carefulSub]);
  }

  return {
    main: () => runProgram(load, carefulSub),
    setUp: load,
    explain,
    exports: {
      careful: exportSub(carefulSub)
    }
  };
}

`

exports[`test/languages/pir/output.test.js > TAP > a loop over typed locals, and a plain call 1`] = `
.sub main :main
    .local int i
    .local num total
    i = 1
  next:
    # Sums the halves of the odd numbers.
    $I0 = i % 2
    unless $I0 goto even
    $N0 = half(i)
    total += $N0
  even:
    inc i
    if i <= 100 goto next
    say total
.end

.sub half
    .param num x
    x /= 2
    .return (x)
.end

------------------------------------------------------------

function createInstance() {
  widenInlining();

  function main() {
    let i = 1;
    let total = 0;
    let $N0 = 0;
    let $I0 = 0;
    do {
      // Sums the halves of the odd numbers.
      $I0 = i % 2;
      if ($I0 !== 0) {
        $N0 = half(i);
        total += $N0;
      }
      i++;
    } while (i <= 100);
    say(numToString(total));
  }

  function half(x) {
    x /= 2;
    return x;
  }

  const parrotNamespace = namespaceAt("parrot");
  const mainSub = defineSub(parrotNamespace, "main", main);
  const halfSub = defineSub(parrotNamespace, "half", half, {
    params: "N",
    returns: "N"
  });

  function load() {
    installSubs([mainSub, halfSub]);
  }

  return {
    main: () => runProgram(load, mainSub),
    setUp: load,
    explain,
    exports: {
      main: exportNativeSub(mainSub),
      half: exportNativeSub(halfSub)
    }
  };
}

`

exports[`test/languages/pir/output.test.js > TAP > recursion, and a tail call as a loop 1`] = `
.sub ackermann
    .param int m
    .param int n
    if m goto deeper
    inc n
    .return (n)
  deeper:
    $I0 = m - 1
    if n goto both
    .return ackermann($I0, 1)
  both:
    dec n
    n = ackermann(m, n)
    .return ackermann($I0, n)
.end

------------------------------------------------------------

function createInstance() {
  widenInlining();

  function ackermann(m, n, depth = 1) {
    machine.checkDepth(depth);
    n = hintNumber(n);
    let $I0 = 0;
    while (m !== 0) {
      $I0 = subtract(m, 1);
      if (n === 0) {
        m = $I0;
        n = 1;
      } else {
        n = subtract(n, 1);
        n = ackermann(m, n, depth + 1);
        m = $I0;
      }
    }
    n = add(n, 1);
    return n;
  }

  const machine = currentMachine();
  const parrotNamespace = namespaceAt("parrot");
  const ackermannSub = defineSub(parrotNamespace, "ackermann", ackermann, {
    params: "II"
  });

  function load() {
    installSubs([ackermannSub]);
  }

  return {
    main: () => runProgram(load, ackermannSub),
    setUp: load,
    explain,
    exports: {
      ackermann: exportNativeSub(ackermannSub)
    }
  };
}

`

exports[`test/languages/pir/output.test.js > TAP > the loop as TypeScript 1`] = `
.sub main :main
    .local int i
    .local num total
    i = 1
  next:
    # Sums the halves of the odd numbers.
    $I0 = i % 2
    unless $I0 goto even
    $N0 = half(i)
    total += $N0
  even:
    inc i
    if i <= 100 goto next
    say total
.end

.sub half
    .param num x
    x /= 2
    .return (x)
.end

------------------------------------------------------------

function createInstance() {
  widenInlining();

  function main(): void {
    let i: number = 1;
    let total: number = 0;
    let $N0: number = 0;
    let $I0: number = 0;
    do {
      // Sums the halves of the odd numbers.
      $I0 = i % 2;
      if ($I0 !== 0) {
        $N0 = half(i);
        total += $N0;
      }
      i++;
    } while (i <= 100);
    say(numToString(total));
  }

  function half(x: number): number {
    x /= 2;
    return x;
  }

  const parrotNamespace = namespaceAt("parrot");
  const mainSub = defineSub(parrotNamespace, "main", main);
  const halfSub = defineSub(parrotNamespace, "half", half, {
    params: "N",
    returns: "N"
  });

  function load() {
    installSubs([mainSub, halfSub]);
  }

  return {
    main: () => runProgram(load, mainSub),
    setUp: load,
    explain,
    exports: {
      main: exportNativeSub(mainSub),
      half: exportNativeSub(halfSub)
    }
  };
}

`

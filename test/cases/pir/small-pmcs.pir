.include "report.inc"

.sub main :main
    .local pmc target, reference, code
    target = new 'Integer'
    reference = new 'Ref', target
    reference = 5
    reference += 2
    say target
    .typed({$P99 = deref reference})

    $P0 = new 'String'
    $P0 = "metres"
    setprop target, "unit", $P0
    .typed({$P99 = getprop "unit", target})
    $P0 = new 'Integer'
    $P0 = 1
    setprop target, "_ro", $P0
    .refused({target = 1})

    $P0 = new 'Capture'
    push $P0, "positional"
    $P0["name"] = "named"
    .show($S0, {$S0 = $P0[0]})
    .show($S0, {$S0 = $P0["name"]})

    $P0 = new 'Pair'
    $P0["key"] = target
    .typed({$P99 = $P0.'value'()})

    $P0 = new 'AddrRegistry'
    $P1 = clone target
    $P0[target] = 3
    delete $P0[target]
    .show($I0, {$I0 = $P0[target]})
    .show($I0, {$I0 = $P0[$P1]})

    code = new 'CodeString'
    $S0 = code.'unique'('$P')
    $S1 = code.'escape'("a\n")
    code.'emit'("%r = %0(%,) # 100%%", "f", $S1, 'r' => $S0)
    print code

    $P0 = new 'Random'
    .show($I0, {$I0 = $P0})
    .show($I0, {$I0 = $P0})
    .show($N0, {$N0 = $P0})
    $P0 = 2007
    .show($N0, {$N0 = $P0})
    .show($I0, {$I0 = $P0[1000]})

    $P0 = decodetime 1189468800
    .list($P0)

    $P99 = new 'Undef'
    $I0 = find_type 'ResizablePMCArray'
    .typed({morph $P99, $I0})
.end

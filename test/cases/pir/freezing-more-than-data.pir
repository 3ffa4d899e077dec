.include "report.inc"

.sub main :main
    properties()
    keys()
    subs()
    classes()
.end

.sub copy_of
    .param pmc original
    $S0 = freeze original
    $P0 = thaw $S0
    .return ($P0)
.end

.sub properties
    $P0 = new 'Integer'
    $P0 = 7
    $P1 = new 'String'
    $P1 = 'metres'
    setprop $P0, 'unit', $P1
    $P2 = copy_of($P0)
    $P1 = 'feet'
    .typed({$P99 = getprop 'unit', $P2})
.end

.sub keys
    $P0 = new 'Key'
    $P0 = 1
    $P1 = new 'Key'
    $P1 = 'a'
    push $P0, $P1
    $P1 = new 'Key'
    $P1 = 2.5
    push $P0, $P1
    $P2 = copy_of($P0)
    .show($I0, {$I0 = $P2})
    $P2 = shift $P2
    .show($S0, {$S0 = $P2})
    $P2 = shift $P2
    .show($N0, {$N0 = $P2})
.end

.sub subs
    $P0 = new 'Hash'
    $P1 = get_global 'greet'
    $P0['on_start'] = $P1
    $P2 = copy_of($P0)
    $P2 = $P2['on_start']
    $P2('world')
    .show($I0, {$I0 = issame $P1, $P2})
.end

.sub greet
    .param string whom
    print 'hello, '
    say whom
.end

.sub classes
    $P0 = newclass 'Point'
    $P1 = copy_of($P0)
    .show($I0, {$I0 = issame $P0, $P1})
.end

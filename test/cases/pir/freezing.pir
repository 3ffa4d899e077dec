.include "report.inc"

.sub main :main
    .local pmc list, table, point, copy
    $P0 = newclass 'Point'
    addattribute $P0, 'x'
    point = new 'Point'
    $P0 = new 'Float'
    $P0 = 1.5
    setattribute point, 'x', $P0

    list = new 'ResizablePMCArray'
    table = new 'Hash'
    push list, 9223372036854775807
    push list, unicode:"\u263a"
    push list, table
    push list, point
    table["owner"] = list

    $S0 = freeze list
    copy = thaw $S0
    .typed({$P99 = copy[0]})
    .typed({$P99 = copy[1]})
    $P0 = copy[2; "owner"]
    .show($I0, {$I0 = issame $P0, copy})
    $P0 = copy[3]
    .typed({$P99 = getattribute $P0, 'x'})
.end

.include "report.inc"

.sub main :main
    .local pmc table, copy
    table = new 'Hash'
    table["one"] = 1
    table[2] = "two"
    table["three"] = 3.5
    .show($S0, {$S0 = table["2"]})
    .show($I0, {$I0 = table["missing"]})
    $P0 = table["missing"]
    .show($I0, {$I0 = isnull $P0})
    delete table["one"]
    table["four"] = 4
    table["five"] = 5
    entries(table)

    copy = clone table
    $P0 = copy["four"]
    inc $P0
    .show($I0, {$I0 = table["four"]})
    .show($I0, {$I0 = iseq table, copy})
    dec $P0
    .show($I0, {$I0 = iseq table, copy})

    table = new 'OrderedHash'
    table["b"] = "first"
    table["a"] = "second"
    .show($S0, {$S0 = table[-1]})
    entries(table)
    .refused({$S0 = table[2]})
.end

.sub entries
    .param pmc table
    $P0 = iter table
  next:
    $S0 = shift $P0
    $S1 = table[$S0]
    print $S0
    print "="
    print $S1
    print " "
    if $P0 goto next
    print "\n"
.end

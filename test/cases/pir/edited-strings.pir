# A long string that is changed a character at a time, while older copies of it stay in use.
.include "report.inc"

.sub main :main
    .local string marks, before, between
    marks = repeat ".", 1000
    substr marks, 1, 1, "a"
    before = clone marks
    substr marks, 2, 1, "b"
    substr marks, 1, 1, "c"
    between = clone marks
    substr marks, -1, 1, "z"
    substr marks, 2, 1, "d"
    substr before, 0, 1, "e"
    .show($S0, {$S0 = substr before, 0, 4})
    .show($S0, {$S0 = substr between, 0, 4})
    .show($S0, {$S0 = substr marks, 0, 4})
    .show($I0, {$I0 = ord marks, 999})
    .show($I0, {$I0 = ord between, 999})
    .show($I0, {$I0 = index marks, "z"})
    $S1 = concat marks, "!"
    .show($S0, {$S0 = substr $S1, -3})

    $P0 = new 'Hash'
    $P0[marks] = "found"
    chopn $S1, 1
    .show($S0, {$S0 = $P0[$S1]})
.end

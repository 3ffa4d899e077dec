.include "report.inc"

.sub main :main
    .local string text
    text = "the quick brown fox"
    .show($I0, {$I0 = length text})
    .show($S0, {$S0 = substr text, 4, 5})
    .show($S0, {$S0 = substr text, -3})
    .show($S0, {$S0 = substr text, 16, 100})
    .show($S0, {$S0 = substr text, 19, 1})
    .refused({$S0 = substr text, 20, 1})
    $S1 = clone text
    .show($S0, {$S0 = substr $S1, 4, 5, "slow"})
    say $S1
    .refused({substr $S1, 40, 1, "x"})
    .show($I0, {$I0 = index text, "o"})
    .show($I0, {$I0 = index text, "o", 13})
    .show($I0, {$I0 = index text, ""})
    .show($I0, {$I0 = index text, "t", -1})
    .show($I0, {$I0 = ord text, -1})
    .refused({$I0 = ord ""})
    .refused({$I0 = ord text, 19})
    .refused({$I0 = ord text, -20})
    .show($S0, {$S0 = chopn text, 4})
    .show($S0, {$S0 = chopn text, -3})
    .show($S0, {$S0 = repeat "ab", 3})
    .refused({$S0 = repeat "ab", -1})
    .show($S0, {$S0 = upcase text})
    .show($S0, {$S0 = titlecase "mIXED case"})
    $S1 = "tab\t\"quote\"\\ \x01\e"
    .show($S0, {$S0 = escape $S1})
    $P0 = split " ", text
    .list($P0)
    $P0 = split ",", ",a,,b,"
    .list($P0)
    $P0 = split "", "abc"
    .list($P0)
    $P0 = split ",", ""
    .show($I0, {$I0 = elements $P0})
    .show($I0, {$I0 = cmp "abc", "abd"})
    .show($I0, {$I0 = islt "Z", "a"})
    $S1 = "aBc"
    .show($S0, {$S0 = bors $S1, "  "})
    .show($S0, {$S0 = bands $S1, "__"})
    .show($S0, {$S0 = bxors $S1, "   "})
    null $S2
    .show($S0, {$S0 = concat $S2, "after null"})
.end

# An overload takes over even the Integers that never leave their sub.
.sub main :main
    $P0 = new 'Integer'
    $P0 = 3
    $P1 = new 'Integer'
    $P1 = 4
    $P2 = new 'Integer'
    $P2 = $P0 + $P1
    say $P2
.end

.sub __add :multi(Integer, Integer)
    .param pmc left
    .param pmc right
    .param pmc result
    result = 99
    .return (result)
.end

# Each key deletes the one that follows it, which the iterator was about to give.
.sub main :main
    .local pmc next_of, keys
    next_of = new 'Hash'
    next_of['a'] = 'b'
    next_of['b'] = 'c'
    next_of['c'] = 'd'
    next_of['d'] = 'e'
    next_of['e'] = 'a'
    keys = new 'Iterator', next_of
  again:
    unless keys goto done
    $P0 = shift keys
    say $P0
    $S0 = next_of[$P0]
    delete next_of[$S0]
    goto again
  done:
    $I0 = elements next_of
    say $I0
.end

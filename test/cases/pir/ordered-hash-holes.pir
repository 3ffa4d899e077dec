# A value that is stored in the place of a deleted key does not bring that key back.
.sub main :main
    .local pmc table, keys
    table = new 'OrderedHash'
    table['a'] = 1
    table['b'] = 2
    table['c'] = 3
    delete table['b']
    table[1] = 9
    table['b'] = 8
    keys = iter table
  again:
    unless keys goto done
    $S0 = shift keys
    $S1 = table[$S0]
    $S0 = escape $S0
    print $S0
    print ' '
    say $S1
    goto again
  done:
.end

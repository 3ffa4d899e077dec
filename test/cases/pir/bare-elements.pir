# An integer or a string in an aggregate is one PMC, whenever that is first asked for.
.sub main :main
    .local pmc list, copy, table
    list = new 'ResizablePMCArray'
    push list, 0
    push list, "7 up"
    push list, 5
    list[2] = 9223372036854775807
    copy = clone list
    $P0 = list[0]
    inc $P0
    $I0 = list[0]
    say $I0
    $I0 = copy[0]
    say $I0
    $I0 = list[1]
    say $I0
    $S0 = list[2]
    say $S0
    list[0] = 0
    $I0 = exists list[0]
    say $I0
    $I0 = shift list
    say $I0
    $P0 = shift list
    $S0 = typeof $P0
    say $S0

    table = new 'Hash'
    table['zero'] = 0
    table['empty'] = ""
    $P0 = iter table
  next:
    unless $P0 goto done
    $S0 = shift $P0
    $P1 = table[$S0]
    $P1 = 3
    $S1 = table[$S0]
    print $S0
    say $S1
    goto next
  done:
    $I0 = table['none']
    say $I0
.end

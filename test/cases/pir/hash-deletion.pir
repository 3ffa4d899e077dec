# Keys come and go many times over; the count and the survivors stay right.
.sub main :main
    .local pmc table
    .local int i, sum
    table = new 'Hash'
    i = 0
  churn:
    $S0 = i
    table[$S0] = i
    $I0 = i - 5
    $S0 = $I0
    delete table[$S0]
    table['again'] = i
    delete table['again']
    inc i
    if i < 500 goto churn

    $I0 = elements table
    say $I0
    $I0 = exists table['again']
    say $I0
    sum = 0
    $P0 = iter table
  next:
    unless $P0 goto done
    $S0 = shift $P0
    $I0 = table[$S0]
    sum += $I0
    goto next
  done:
    say sum
.end

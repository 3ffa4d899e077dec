# An Integer or a Float that no other sub sees is still a PMC to the program.
.sub main :main
    outgrows()
    wraps()
    morphs()
    aliased()
    stored()
    lexical()
    handled()
    $P0 = returned(3)
    $P1 = returned(3)
    inc $P0
    show($P0)
    show($P1)
    yields()
    yields()
    reentered()
.end

.sub show
    .param pmc value
    $S0 = typeof value
    print $S0
    print " "
    say value
.end

.sub outgrows
    $P0 = new 'Integer'
    $P0 = 1
  double:
    $P0 *= 1000
    say $P0
    $P1 = new 'Integer'
    $P1 = 9223372036854775807
    if $P0 < $P1 goto double
    # It stays a BigInt.
    $P0 = 4
    $P0 += 1
    show($P0)
.end

.sub wraps
    $P0 = new 'Integer'
    $P0 = 9223372036854775807
    inc $P0
    show($P0)
.end

.sub morphs
    $P0 = new 'Integer'
    $P0 = 7
    $P1 = new 'Undef'
    $P1 = $P0 / 2.0
    $P1 += $P0
    show($P1)
    $P2 = n_mul $P0, 0.5
    show($P2)
.end

.sub aliased
    $P0 = new 'Integer'
    $P0 += 1
    $P1 = $P0
    $P0 += 1
    show($P1)
.end

.sub stored
    $P9 = new 'ResizablePMCArray'
    $P0 = new 'Integer'
  again:
    inc $P0
    push $P9, $P0
    if $P0 < 3 goto again
    $S0 = join " ", $P9
    say $S0
.end

.sub lexical
    .lex 'total', $P0
    $P0 = new 'Integer'
    $P0 += 5
    $P1 = find_lex 'total'
    inc $P1
    show($P0)
.end

.sub handled
    $P0 = new 'Integer'
    push_eh caught
    $P0 += 2
    $P1 = new 'Float'
    $P1 += 1
    $P1 /= 0
    $P0 += 2
  caught:
    show($P0)
.end

.sub returned
    .param int start
    $P0 = new 'Integer'
    $P0 = start
    $P0 *= $P0
    .return ($P0)
.end

.sub yields
    $P0 = new 'Float'
  again:
    $P0 += 0.25
    say $P0
    .yield ()
    goto again
.end

.sub reentered
    $P0 = new 'Integer'
    $P0 += 1
    $P1 = new 'Continuation'
    set_addr $P1, back
  back:
    inc $P0
    say $P0
    if $P0 > 2 goto done
    $P1()
  done:
.end

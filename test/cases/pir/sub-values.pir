# A call through a PMC converts its arguments for any number of parameters, and follows `assign`.
.sub main :main
    $P0 = get_global 'one'
    $P0('41')
    $P1 = get_global 'three'
    $P1(1.5, 2, 3)
    $P2 = get_global 'four'
    $P2(1, 2, '3', 4)
    $P3 = clone $P0
    assign $P3, $P1
    $P3(7, 8, 9)
    $P0(1)
    push_eh refused
    $P0(1, 2)
  refused:
    .get_results ($P9, $S9)
    say $S9
.end

.sub one
    .param int a
    inc a
    say a
.end

.sub three
    .param int a
    .param string b
    .param pmc c
    print a
    print b
    $S0 = typeof c
    say $S0
.end

.sub four
    .param string a
    .param pmc b
    .param int c
    .param int d
    c += d
    print a
    print b
    say c
.end

.include "report.inc"
.include "iterator.pasm"

.sub main :main
    .local pmc letters, cursor
    $P0 = split "", "abcdefgh"
    letters = new 'ResizablePMCArray'
    letters.'append'($P0)
    cursor = new 'Iterator', letters
    .show($S0, {$S0 = cursor[1]})
    drain(cursor)
    .refused({$P0 = shift cursor})

    cursor = .ITERATE_FROM_END
  backwards:
    $S0 = pop cursor
    print $S0
    if cursor goto backwards
    print "\n"

    cursor = slice letters[.. 1, 3, 6 ..]
    cursor = .ITERATE_FROM_START
    drain(cursor)

    $P0 = new 'String'
    $P0 = "xyz"
    cursor = iter $P0
    drain(cursor)

    $P0 = new 'Key'
    $P0 = "outer"
    $P1 = new 'Key'
    $P1 = 2
    push $P0, $P1
    $P2 = new 'Hash'
    $P2["outer"] = letters
    .show($S0, {$S0 = $P2[$P0]})
.end

.sub drain
    .param pmc cursor
  next:
    $S0 = shift cursor
    print $S0
    if cursor goto next
    print "\n"
.end

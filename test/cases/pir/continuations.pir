# An escape, and then a search that backtracks into calls that have long returned.
.include 'interpinfo.pasm'

.sub main :main
    $P0 = new 'Continuation'
    set_addr $P0, escaped
    dive($P0, 5)
    say "not reached"
  escaped:
    .get_results ($S0, $I0)
    print $S0
    say $I0

    $P0 = new 'ResizablePMCArray'
    set_global 'choices', $P0
    .local int a, b, tries
    tries = 0
    a = digit()
    b = digit()
    inc tries
    $I0 = a * b
    if $I0 == 12 goto found
    $P0 = get_global 'choices'
    $P0 = pop $P0
    $P0()
  found:
    print a
    print " x "
    print b
    print " after "
    say tries
    $S0 = early()
    say $S0
.end

.sub dive
    .param pmc out
    .param int depth
    if depth goto deeper
    out("escaped with ", 42)
  deeper:
    dec depth
    dive(out, depth)
.end

.sub digit
    $I0 = choose(1, 4)
    .return ($I0)
.end

.sub choose
    .param int next
    .param int last
  offer:
    if next == last goto final
    $P0 = new 'Continuation'
    set_addr $P0, retry
    $P1 = get_global 'choices'
    push $P1, $P0
  final:
    .return (next)
  retry:
    .get_results ()
    inc next
    goto offer
.end

.sub early
    $P0 = interpinfo .INTERPINFO_CURRENT_CONT
    leave_through($P0)
    .return ("late")
.end

.sub leave_through
    .param pmc back
    back("early")
.end

# The return addresses of bsr are unwound and restored with the handlers.
.sub main :main
    catch_in_a_routine()
    continue_in_a_routine()
    return_past_a_handler()
.end

.sub catch_in_a_routine
    bsr outer
    say 'after outer'
    .return ()
  outer:
    push_eh caught
    bsr inner
    say 'after inner'
    .return ()
  inner:
    $I0 = 0
    $I0 = 1 / $I0
  caught:
    ret
.end

.sub continue_in_a_routine
    $I0 = 0
    bsr routine
    inc $I0
    say $I0
    if $I0 == 3 goto done
    $P0()
  done:
    .return ()
  routine:
    $P0 = new 'Continuation'
    set_addr $P0, again
  again:
    ret
.end

.sub return_past_a_handler
    bsr routine
    say 'returned'
    .return ()
  routine:
    push_eh caught
    push_eh lost
    ret
  caught:
    .get_results ($P0, $S0)
    print $S0
  lost:
.end

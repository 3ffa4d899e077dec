.sub main :main
    .local pmc original, first, second
    original = get_global 'count_from'
    first = clone original
    second = clone original
    ($I0, $N0) = first(10)
    say $I0
    ($I0, $N0) = first(99)
    say $I0
    ($I0, $N0) = second(20)
    say $N0
    ($I0, $N0) = first()
    say $I0

    $S0 = guarded()
    say $S0
    $S0 = guarded()
    say $S0
    $S0 = guarded()
    say $S0
.end

.sub count_from
    .param int n
  again:
    $N0 = n / 8
    .yield (n, $N0)
    inc n
    goto again
.end

# Its handler waits with it.
.sub guarded
    push_eh handler
    .yield ("armed")
    $P0 = new 'Exception'
    $P0['_message'] = "caught inside"
    throw $P0
  handler:
    .get_results ($P0, $S0)
    .yield ($S0)
    .yield ("done")
.end

# A loop drains a generator until the call after its last one throws.
.sub main :main
    .local pmc original, copy
    original = get_global 'countdown'
    copy = clone original
    drain(copy)
    assign copy, original
    drain(copy)
    drain(original)

    $P0 = get_global 'hands_over'
    drain($P0)
.end

.sub drain
    .param pmc generator
    push_eh done
  again:
    $I0 = generator()
    print $I0
    print ' '
    goto again
  done:
    .get_results ($P0, $S0)
    $I0 = $P0['_type']
    print $I0
    print ': '
    say $S0
.end

.sub countdown
    .yield (3)
    .yield (2)
    .return (1)
.end

.sub hands_over
    .yield (9)
    .return last()
.end

.sub last
    .return (8)
.end

# A store into a MultiSub is checked, and changes what later calls reach.
.sub main :main
    .local pmc candidates, others
    candidates = get_global 'describe'
    others = get_global 'other'
    candidates(1)
    $P0 = others[0]
    candidates[0] = $P0
    candidates(1)
    $P0 = new .Integer
    push_eh refused
    candidates[0] = $P0
    print "stored\n"
    end
  refused:
    .get_results ($P0, $S0)
    print $S0
    print "\n"
.end

.sub describe :multi(int)
    .param int value
    print "first\n"
.end

.sub other :multi(int)
    .param int value
    print "second\n"
.end

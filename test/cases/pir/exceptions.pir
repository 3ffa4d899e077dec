.sub main :main
    .local int i, caught
    i = 0
    caught = 0
  round:
    push_eh handler
    inc i
    $I0 = i % 3
    $I0 = 6 / $I0
    clear_eh
    goto next
  handler:
    .get_results ($P0, $S0)
    caught += i
  next:
    if i < 10 goto round
    $I0 = $P0['_type']
    $I1 = $P0['_severity']
    print caught
    print " "
    print $I0
    print " "
    print $I1
    print " "
    say $S0

    push_eh outer
    middle()
  outer:
    .get_results ($P0, $S0)
    say $S0
    $P1 = $P0['payload']
    say $P1
    $P1 = $P0['absent']
    $I0 = isnull $P1
    $S0 = $P0['absent']
    print $S0
    say $I0
    $I0 = $P0['absent'; 'part']
    $S0 = $P0['absent'; 'part']
    print $S0
    say $I0

    push_eh exited
    exit 3
  exited:
    .get_results ($P0, $S0)
    $I0 = $P0['_type']
    say $I0

    .const .Sub action = 'action'
    pushmark 7
    pushaction action
    popmark 7
    leaves_normally()

    $N0 = 0.0
    push_eh by_zero
    $N0 = 1.0 / $N0
  by_zero:
    .get_results ($P0, $S0)
    say $S0
.end

.sub middle
    .const .Sub action = 'action'
    pushaction action
    push_eh again
    thrower()
  again:
    .get_results ($P0, $S0)
    say "passing it on"
    rethrow $P0
.end

.sub thrower
    $P0 = new 'Exception'
    $P0['_message'] = "from below"
    $P1 = new 'Integer'
    $P1 = 12
    $P0['payload'] = $P1
    throw $P0
.end

.sub leaves_normally
    .const .Sub action = 'action'
    pushaction action
    push_eh never
    .return ()
  never:
.end

.sub action
    .param int is_exception
    print "action "
    say is_exception
.end

# A call reaches the candidates that a MultiSub has now, though their number is as it was.
.sub main :main
    .const .Sub first = 'first'
    .const .Sub second = 'second'
    $P0 = new 'MultiSub'
    push $P0, first
    $P0()
    $P1 = pop $P0
    push $P0, second
    $P0()
    $P1 = shift $P0
    unshift $P0, first
    $P0()
.end

.sub first
    print "first\n"
.end

.sub second
    print "second\n"
.end

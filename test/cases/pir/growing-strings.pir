# A long string that is read as it grows, and the copies that were taken on the way.
.sub main :main
    .local string text, early, late
    .local int at, sum
    text = "12"
    at = 0
    sum = 0
  grow:
    $I0 = ord text, at
    $S0 = substr text, -2, 5
    $S1 = "12"
    if $I0 == 49 goto add
    $S1 = "1"
  add:
    text .= $S1
    $I0 = length $S0
    sum += $I0
    inc at
    if at != 700 goto unsaved
    early = clone text
  unsaved:
    if at != 800 goto unedited
    substr text, 0, 1, "x"
    late = clone text
  unedited:
    if at < 3000 goto grow
    say sum
    show(text)
    show(early)
    show(late)
    extend(early, "a")
    extend(early, "b")
    extend(late, unicode:"\u263a")
    show(early)
    show(text)
.end

.sub extend
    .param string start
    .param string part
    .local string text
    text = clone start
  again:
    text .= part
    $S0 = substr text, -3, 1
    if $S0 != part goto again
    show(text)
.end

.sub show
    .param string text
    $I0 = length text
    print $I0
    print " "
    $S0 = substr text, 0, 5
    print $S0
    print " "
    $I0 -= 6
    $S0 = substr text, $I0, 99
    print $S0
    print " "
    $I0 = index text, "1211212112112", 1000
    say $I0
.end

# `result_info` tells of the call that will get the results.
.sub main :main
    ($I0, $I1, $I2) = handing_on()
    ($I0, $I1) = yielding()
    $I0 = yielding()
    ($I0, $I1) = capturing()
.end

.sub handing_on
    $I0 = count_wanted()
    .return count_wanted()
.end

.sub count_wanted
    $P0 = result_info
    $I0 = elements $P0
    say $I0
.end

.sub yielding
  again:
    $P0 = result_info
    $I0 = elements $P0
    say $I0
    .yield ()
    goto again
.end

.sub capturing
    $P0 = new 'Continuation'
    set_addr $P0, here
  here:
    $P0 = result_info
    $I0 = elements $P0
    say $I0
.end

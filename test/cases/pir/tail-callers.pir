# A sub that has made a tail call is no caller, though what it left on its stacks still holds.
.include "interpinfo.pasm"

.sub main :main
    with_handler()
    with_saved_value()
    with_both()
    after_catching()
.end

.sub name_caller
    $P0 = getinterp
    $P1 = $P0["sub"; 1]
    print $P1
    print " "
    $P0 = interpinfo .INTERPINFO_CURRENT_CONT
    $P1 = $P0."caller"()
    say $P1
.end

.sub with_handler
    push_eh caught
    .return name_caller()
  caught:
.end

.sub with_saved_value
    save 1
    .return name_caller()
.end

.sub with_both
    save 2
    .return with_handler()
.end

.sub after_catching
    push_eh caught
    .return thrower()
  caught:
    name_caller()
.end

.sub thrower
    $P0 = new .Exception
    throw $P0
.end

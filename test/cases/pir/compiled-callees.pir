# Only the code that this program compiles asks about its callers.
.sub main :main
    $P0 = compreg 'PIR'
    $P0(<<'CODE')
.include "errors.pasm"
.include "interpinfo.pasm"

.sub name_caller
    $P0 = getinterp
    $P1 = $P0['sub'; 1]
    say $P1
.end

.sub count_wanted
    $P0 = result_info
    $I0 = elements $P0
    say $I0
.end

.sub here
    $P0 = interpinfo .INTERPINFO_CURRENT_CONT
    $P0 = clone $P0
    .return ($P0)
.end

.sub strictly
    .param pmc action
    errorson .PARROT_ERRORS_RESULT_COUNT_FLAG
    action()
.end
CODE

    name_caller()
    $P1 = $P0(".sub other\nname_caller()\n.end\n")
    $P1()
    ($I0, $I1) = count_wanted()
    $P1 = get_global 'greedy'
    strictly($P1)

    $I0 = 0
    $P1 = here()
    inc $I0
    say $I0
    if $I0 == 3 goto done
    $P1($P1)
  done:
.end

.sub greedy
    push_eh caught
    ($I0, $I1) = one()
    say 'not counted'
    .return ()
  caught:
    say 'counted'
.end

.sub one
    .return (1)
.end

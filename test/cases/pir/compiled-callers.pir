# A program and the code that it compiles see each other's calls.
.include "errors.pasm"
.include "interpinfo.pasm"

.sub main :main
    run(<<'CODE')
.sub generated
    .lex 'answer', $P0
    $P0 = new 'Integer'
    $P0 = 42
    describe_caller()
    ($I0, $I1, $I2) = count_wanted()
    $I0 = 0
    $P1 = here()
    inc $I0
    say $I0
    if $I0 == 3 goto done
    $P1($P1)
  done:
.end
CODE

    errorson .PARROT_ERRORS_RESULT_COUNT_FLAG
    run(<<'CODE')
.sub greedy
    push_eh caught
    ($I0, $I1) = one()
    say 'not counted'
    .return ()
  caught:
    say 'counted'
.end
CODE
.end

.sub run
    .param string code
    $P0 = compreg 'PIR'
    $P1 = $P0(code)
    $P1()
.end

.sub describe_caller
    $P0 = getinterp
    $P1 = $P0['sub'; 1]
    say $P1
    $P1 = $P0['lexpad'; 1]
    $P1 = $P1['answer']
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

.sub one
    .return (1)
.end

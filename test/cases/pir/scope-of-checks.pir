# `errorson` and `errorsoff` hold for a sub and its callees, however the sub is left.
.include "errors.pasm"
.include "report.inc"

.sub early :init
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    probe('in :init')
.end

.sub main :main
    probe('after :init')
    strict()
    probe('after a return')
    .refused({throwing()})
    probe('after a throw')
    tail_calling()
    probe('after a tail call')
    $P0 = new 'Continuation'
    set_addr $P0, back
    jumping($P0)
  back:
    probe('after a jump')
    yielding()
    probe('after a yield')
    yielding()

    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    yielding()
    relaxed()
    probe('after errorsoff')

    .refused({careless()})
    .refused({probe('too', 'many')})
.end

.sub strict
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    probe('in a callee')
.end

.sub relaxed
    probe('inherited')
    errorsoff .PARROT_ERRORS_OVERFLOW_FLAG
    probe('switched off')
.end

.sub throwing
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    $P0 = new 'Exception'
    $P0['_message'] = 'thrown'
    throw $P0
.end

.sub tail_calling
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    .return probe('in a tail call')
.end

.sub jumping
    .param pmc continuation
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    continuation()
.end

.sub yielding
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    .yield ()
    probe('resumed')
    errorsoff .PARROT_ERRORS_OVERFLOW_FLAG
    .yield ()
    probe('resumed by a strict caller')
    .yield ()
.end

.sub careless
    errorsoff .PARROT_ERRORS_PARAM_COUNT_FLAG
    probe('with a surplus', 'argument')
.end

.sub probe
    .param string place
    print place
    $P0 = new 'Integer'
    $P0 = 9223372036854775807
    push_eh overflow
    $P0 *= 4
    say ': off'
    .return ()
  overflow:
    say ': on'
.end

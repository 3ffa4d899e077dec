# A coroutine's tail call has the checks of the coroutine, not of the sub that resumed it.
.include "errors.pasm"

.sub main :main
    relaxed()
    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    relaxed()
.end

.sub relaxed
    errorsoff .PARROT_ERRORS_OVERFLOW_FLAG
    .yield ()
    .return overflow()
.end

.sub overflow
    $P0 = new 'Integer'
    $P0 = 9223372036854775807
    $P0 *= 4
    say 'no error'
    end
.end

.include "report.inc"
.include "errors.pasm"

.sub main :main
    .local pmc largest, big
    largest = new 'Integer'
    largest = 9223372036854775807
    .typed({$P99 = n_add largest, 1})
    .typed({$P99 = n_mul largest, largest})
    .typed({$P99 = n_sub largest, 1})
    .typed({$P99 = n_shl largest, 2})
    $P99 = clone largest
    .typed({inc $P99})
    $P99 = 3
    .typed({$P99 = $P99 ** 50})
    .typed({$P99 = 5})

    big = new 'BigInt'
    big = "-123456789012345678901234567890"
    .typed({$P99 = n_div big, 1000000007})
    .typed({$P99 = n_mod big, largest})
    .typed({$P99 = n_abs big})
    .typed({$P99 = n_shr big, 70})
    .show($S0, {$S0 = big[16]})
    .show($I0, {$I0 = islt big, largest})
    .refused({$I0 = big})
    .refused({$P99 = n_concat big, "!"})
    .refused({$P99 = n_band big, 1})
    .refused({$P99 = n_div big, 0})

    errorson .PARROT_ERRORS_OVERFLOW_FLAG
    .refused({$P99 = n_add largest, 1})
.end

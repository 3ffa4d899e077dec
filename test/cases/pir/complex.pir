.include "report.inc"

.sub main :main
    .local pmc z, w
    z = new 'Complex'
    z = "3 + 4i"
    w = new 'Complex'
    w = "-i"
    .typed({$P99 = n_add z, w})
    .typed({$P99 = n_mul z, w})
    .typed({$P99 = n_div z, w})
    .typed({$P99 = n_mul z, 0.5})
    .typed({$P99 = n_abs z})
    .typed({$P99 = z.'sqrt'()})
    .typed({$P99 = z.'atanh'()})
    $P99 = new 'Integer'
    $P99 = 1
    .typed({$P99 -= z})
    z["imag"] = 0.25
    .show($N0, {$N0 = z[1]})
    .refused({z = "3 + 4"})
    .refused({$N0 = z["other"]})
    .refused({$P99 = n_div z, 0})
.end

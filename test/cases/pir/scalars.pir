.include "report.inc"

.sub main :main
    .local pmc two, half, word, alias
    two = new 'Integer'
    two = 2
    half = new 'Float'
    half = 0.5
    word = new 'String'
    word = "3 apples"

    # Every alias sees a scalar morph.
    $P99 = new 'Undef'
    alias = $P99
    .typed({alias = 1})
    .typed({alias = 2.5})
    .typed({alias = "text"})
    .typed({alias = 7})
    $P99 = new 'Boolean'
    .typed({$P99 = "0"})
    .typed({$P99 = 0.1})
    $P99 = new 'Integer'
    .typed({assign $P99, half})

    .typed({$P99 = n_add two, half})
    .typed({$P99 = n_div two, two})
    .typed({$P99 = n_fdiv two, -3})
    .typed({$P99 = n_mod two, -3})
    .typed({$P99 = n_mul two, word})
    .typed({$P99 = n_add word, two})
    .typed({$P99 = n_pow two, 10})
    .typed({$P99 = n_pow two, -1})
    .typed({$P99 = n_concat two, half})
    .typed({$P99 = n_repeat word, 2})
    .typed({$P99 = n_shl two, 3})
    .typed({$P99 = n_neg half})
    .typed({$P99 = n_not two})
    .typed({$P99 = n_and two, word})
    .typed({$P99 = sqrt half})
    .refused({$P99 = n_div two, 0})
    .refused({$P99 = n_mod two, 0})
    null $P0
    .refused({$P0 = two + two})
    $P0 = new 'Undef'
    .refused({$P0 += 1})
    .refused({$P0 = two[0]})

    .show($I0, {$I0 = islt two, word})
    .show($I0, {$I0 = cmp word, two})
    .show($I0, {$I0 = iseq half, half})
    .show($S0, {$S0 = two.'get_as_base'(2)})
    word.'replace'("pp", "dd")
    say word
    .show($S0, {$S0 = word[2]})
.end

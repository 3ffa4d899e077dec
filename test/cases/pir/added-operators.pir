# A class can get its operators while the program runs.
.include "report.inc"

.sub main :main
    .local pmc type, it, one, sum
    one = new 'Integer'
    one = 1
    sum = new 'Undef'

    type = newclass 'Plain'
    it = new 'Plain'
    $P0 = get_global 'agree'
    addmethod type, '__is_equal', $P0
    .show($I0, {$I0 = iseq it, one})

    type = subclass 'Integer', 'Number'
    $P1 = subclass type, 'Heir'
    it = new 'Heir'
    $P0 = get_global 'answer'
    set_global ['Number'], '__add', $P0
    .show(sum, {sum = it + one})
    .show(sum, {sum = one + one})
    $P0 = get_global 'announce'
    addmethod type, '__i_add', $P0
    it += one

    $P1 = subclass 'Integer', 'Choosy'
    it = new 'Choosy'
    .show(sum, {sum = it - one})
    .show(sum, {sum = it - it})
.end

.sub agree
    .return (1)
.end

.sub answer
    .param pmc left
    .param pmc right
    .param pmc result
    result = 42
    .return (result)
.end

.sub announce
    say 'in place'
.end

.namespace ['Choosy']
.sub __subtract :multi(Choosy, Choosy)
    .param pmc left
    .param pmc right
    .param pmc result
    result = 7
    .return (result)
.end

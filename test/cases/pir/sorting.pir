.include "report.inc"

.sub main :main
    .local pmc words
    $P0 = split " ", "pear fig plum apple kiwi date lime cherry yam"
    words = new 'ResizablePMCArray'
    words.'append'($P0)
    null $P1
    words.'sort'($P1)
    .list(words)

    # Words of one length end up in Parrot's order.
    $P1 = get_global 'by_length'
    words.'sort'($P1)
    .list(words)
.end

.sub by_length
    .param string left
    .param string right
    $I0 = length left
    $I1 = length right
    $I2 = cmp $I0, $I1
    .return ($I2)
.end

.include "report.inc"

.sub main :main
    .local pmc items
    items = new 'ResizablePMCArray'
    push items, 1
    push items, "two"
    unshift items, 0.5
    .list(items)
    .typed({$P99 = items[-1]})
    .typed({$P99 = items[4]})
    .show($I0, {$I0 = items})
    .show($I0, {$I0 = exists items[3]})
    .show($I0, {$I0 = defined items[4]})
    items = 3
    $P0 = split " ", "a b c"
    splice items, $P0, 1, 1
    .list(items)
    delete items[0]
    .typed({$P99 = shift items})
    .typed({$P99 = pop items})
    .list(items)
    .refused({$P0 = items[-3]})
    items = 0
    .refused({$P0 = pop items})

    items = new 'FixedIntegerArray'
    items = 2
    items[0] = "12"
    items[1] = 3.9
    .list(items)
    .refused({items[2] = 1})
    .refused({items = 3})
    .refused({push items, 1})

    items = new 'ResizableFloatArray'
    push items, 1.5
    items[1] = 2
    .list(items)

    items = new 'ResizableStringArray'
    items[2] = 7
    .list(items)

    items = new 'ResizableBooleanArray'
    push items, 1
    $I0 = 0
  queue:
    $I1 = $I0 % 3
    unshift items, $I1
    inc $I0
    if $I0 < 70 goto queue
    $I0 = shift items
    $I0 = pop items
    $S0 = join "", items
    say $S0

    items = new 'Array'
    items = 2
    items[-1] = "last"
    .list(items)
    .refused({items[2] = 1})

    $P99 = new 'ResizablePMCArray'
    $P0 = new 'Undef'
    .typed({assign $P99, $P0})

    $P0 = new 'ResizablePMCArray'
    $P1 = new 'Hash'
    $P0[1] = $P1
    $P0[1; "key"] = 5
    .show($I0, {$I0 = $P1["key"]})
.end

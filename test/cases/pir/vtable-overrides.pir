.include "report.inc"

.sub main :main
    .local pmc squares, stack, money
    $P0 = newclass 'Squares'
    squares = new 'Squares'
    .show($I0, {$I0 = squares[7]})
    .show($S0, {$S0 = squares["word"]})
    .show($I0, {$I0 = elements squares})
    squares = 2.5

    $P0 = subclass 'ResizablePMCArray', 'Stack'
    stack = new 'Stack'
    push stack, 1
    push stack, 2
    say stack
    .show($I0, {$I0 = does stack, 'array'})
    .typed({$P99 = stack[0]})

    $P0 = subclass 'Integer', 'Money'
    money = new 'Money'
    money = 250
    .typed({$P99 = n_add money, money})
    .typed({$P99 = n_sub money, 50})
    .typed({$P99 = n_mul money, money})
    .refused({$P99 = n_add squares, money})
.end

.sub __multiply :multi(Money, Money)
    .param pmc left
    .param pmc right
    $P0 = new 'String'
    $P0 = "nonsense"
    .return ($P0)
.end

.namespace ['Squares']

.sub get_integer_keyed_int :vtable :method
    .param int index
    index *= index
    .return (index)
.end

.sub get_string_keyed :vtable :method
    .param pmc key
    $S0 = key
    $S0 = repeat $S0, 2
    .return ($S0)
.end

.sub elements :vtable :method
    .return (100)
.end

.sub set_number_native :vtable :method
    .param num value
    say value
.end

.namespace ['Stack']

.sub get_string :vtable :method
    $S0 = join " under ", self
    .return ($S0)
.end

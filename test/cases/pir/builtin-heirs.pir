# Which overrides apply in the child of a built-in type, and which in its grandchild.
.sub main :main
    $P0 = subclass 'ResizablePMCArray', 'Child'
    $P1 = subclass 'Child', 'Grandchild'
    use('Child')
    use('Grandchild')

    # The value is read in the form that the built-in type keeps.
    $P0 = subclass 'Integer', 'Count'
    $P1 = new 'Count'
    $P2 = new 'Float'
    $P2 = 2.5
    assign $P1, $P2
    say $P1

    # An object is defined, though what it extends is not.
    $P0 = subclass 'Undef', 'Nothing'
    $P1 = new 'Nothing'
    $I0 = defined $P1
    say $I0
.end

.sub use
    .param string name
    say name
    $P0 = new name
    push $P0, 5
    $I0 = $P0[0]
    say $I0
    $I0 = $P0['size']
    say $I0
    delete $P0[0]
    $I0 = elements $P0
    say $I0
    $P1 = new 'ResizablePMCArray'
    assign $P0, $P1
    $P1 = new 'Undef'
    assign $P0, $P1
    $S0 = typeof $P0
    say $S0
.end

.namespace ['Child']

.sub get_integer_keyed :vtable :method
    .param pmc key
    .return (99)
.end

.sub delete_keyed :vtable :method
    .param pmc key
    say "nothing is deleted"
.end

.sub set_pmc :vtable :method
    .param pmc value
    say "set_pmc"
.end
